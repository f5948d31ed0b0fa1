#pragma once

#include "engine/interpret/job.h"
#include "engine/render/renderer.h"

#include <QStringList>

namespace pcl::test {

/// Bytes from pairs of hex digits, with any spaces between them.
std::string hex(std::string_view digits);

/// A command with binary data, such as `withData("\033)s", header, 'W')`.
std::string withData(const std::string& start, const std::string& data, char letter = 'W');

/// `Esc*b#W`, or with `V` the transfer of a plane, from hex digits.
std::string transfer(std::string_view digits, char letter = 'W');

/// A reset, 300 dpi raster, and the cursor at the sheet's pixel 300, 300, where `Print::art` looks.
std::string atOrigin();

/// A job, run to its end and inspected.
class Print {
public:
    explicit Print(const std::string& bytes, std::string_view device = "auto");

    const Page& page(int number = 1) const { return *pages.at(number - 1); }
    /// Some pixels of a page as it is fed, counted from the place of `atOrigin`.
    Bitmap pixels(Area area, RenderOptions options = {}, int number = 1) const;
    /// The same as text, with a space between rows: `#` black, `.` white, RGBCMY, and `?` for any other colour.
    QString art(int width, int height, const RenderOptions& options = {}, int number = 1) const;
    /// The pixels of the sheet that hold all of its ink, as "left,top to right,bottom", or "blank".
    QString ink(const RenderOptions& options = {}, int number = 1) const;

    /// The ids of all problems, grouped, with spaces between.
    QString problemIds() const;
    /// The first of a kind. Without one, its message says so and its offset is past any job.
    Problem problem(ProblemId id) const;
    /// After the last command.
    State state() const;

    JobPtr job;
    std::vector<PagePtr> pages;

private:
    std::vector<Problem> problems_;
};

QString artOf(const Bitmap& picture);

} // namespace pcl::test
