#pragma once

#include "engine/base/bitmap.h"
#include "engine/job/job.h"
#include "engine/languages/pcl5/printer/snapshot.h"

#include <QTest>

namespace pcl::test {

/// The first page of a job on Letter paper, seen in the plotter units of the default picture frame.
class Plotted {
public:
    /// `instructions` follow `IN`, and `pcl` comes before HP-GL/2 is entered.
    explicit Plotted(const std::string& instructions, const std::string& pcl = "");

    Rgb at(double x, double y) const;
    bool inked(double x, double y) const { return at(x, y) != white; }
    /// The share of a rectangle that has ink.
    double cover(double left, double bottom, double right, double top) const;
    /// How many separate pieces of ink lie along a line from the left to the right.
    int piecesAlong(double y) const;
    /// Holds all ink up to 4000 each way. Its `top` is the least Y.
    Box ink() const;

    /// The ids, with commas between them.
    std::string problems() const;
    /// A value in the State panel at the page's end.
    std::string setting(std::string_view name) const;
    bool operator==(const Plotted& other) const { return picture_ == other.picture_; }

    JobPtr job;
    PagePtr page;

private:
    Bitmap picture_;
};

/// Holds the ink of a page that is turned for reading, in hundredths of an inch.
Box inkOnPage(const Page& page);

/// Empty if each side is within `slack` of that wanted, and otherwise both boxes in words.
std::string boxDifference(const Box& found, const Box& wanted, double slack);

JobPtr plotJob(const std::string& bytes);

} // namespace pcl::test

#define COMPARE_BOX(found, slack, ...) QCOMPARE(pcl::test::boxDifference(found, {__VA_ARGS__}, slack).c_str(), "")
