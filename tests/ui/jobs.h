#pragma once

#include <string>

/// Small jobs whose pictures can be worked out by hand. All are at 300 dpi on Letter, and draw from the cursor at
/// (300, 300), which is this pixel of the page.
namespace pcl::test {

constexpr int jobLeft = 75 + 300;
constexpr int jobTop = 150 + 300;
constexpr int barWidth = 320;
constexpr int barRows = 60;

/// Each page has a solid bar: its first third in method 0, its second in method 2, and the rest as delta rows that
/// send nothing. On page N it lies 100 * (N - 1) pixels further down.
std::string barJob(int pages = 1);
/// The same bar as one block transfer in method 5.
std::string blockJob();
/// The same bar in three planes, of which cyan and yellow are solid, so it is green.
std::string greenJob();
/// Defines a macro of two rules and a pattern, and calls the macro twice.
std::string macroJob();
/// Draws the bar, and ends inside a transfer on the second page.
std::string cutJob();

} // namespace pcl::test
