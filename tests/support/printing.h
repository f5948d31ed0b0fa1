#pragma once

#include "engine/job/job.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/syntax/steps.h"
#include "engine/render/renderer.h"
#include "tests/support/job_bytes.h"

#include <QStringList>

namespace pcl::test {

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
    /// The messages of all of a kind, a line each.
    QString messages(ProblemId id) const;
    /// After the last command.
    pcl5::State state() const;

    JobPtr job;
    std::vector<PagePtr> pages;

private:
    std::vector<Problem> problems_;
};

/// Pixels as text, as `Print::art` gives them.
QString artOf(const Bitmap& picture);

/// The value of the first field of that name, at any depth. The name may start with its parents': "Black: Levels".
QString valueOf(const Fields& fields, std::string_view name);

} // namespace pcl::test
