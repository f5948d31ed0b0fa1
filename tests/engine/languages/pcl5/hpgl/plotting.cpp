#include "tests/engine/languages/pcl5/hpgl/plotting.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/hpgl.h"
#include "engine/render/renderer.h"

namespace pcl::test {
namespace {

// At 508 dpi, a pixel is 2 plotter units. The frame's corner is 1/4 inch from the left and 1/2 from the bottom.
constexpr double plotDpi = 508;
constexpr int plotPixels = 2000;
constexpr Area plotArea{127, 5334 - plotPixels, 127 + plotPixels, 5334};

Box inkIn(const Bitmap& picture) {
    Area ink;
    for (int y = 0; y < picture.height(); ++y) {
        if (allBytesAre({picture.row(y), picture.stride()}, picture.depth() == Depth::Mono ? 0 : 255))
            continue;
        for (int x = 0; x < picture.width(); ++x)
            if (picture.pixel(x, y) != white)
                ink = ink.united({x, y, x + 1, y + 1});
    }
    return {1.0 * ink.left, 1.0 * ink.top, 1.0 * ink.right, 1.0 * ink.bottom};
}

} // namespace

JobPtr plotJob(const std::string& bytes) {
    return indexedJob(sourceFromBytes({bytes.begin(), bytes.end()}, "plot"));
}

Plotted::Plotted(const std::string& instructions, const std::string& pcl)
    : job(plotJob("\033E" + pcl + "\033%0BIN;" + instructions)), page(job->decodePage(1)) {
    Renderer(*page, {.dpi = plotDpi}).render(plotArea, picture_);
}

Rgb Plotted::at(double x, double y) const {
    return picture_.pixel(floorToInt(x / 2), plotPixels - 1 - floorToInt(y / 2));
}

double Plotted::cover(double left, double bottom, double right, double top) const {
    double pixels = 0;
    for (int row = 0; bottom + 2 * row < top; ++row)
        for (int column = 0; left + 2 * column < right; ++column)
            pixels += inked(left + 2 * column, bottom + 2 * row) ? 1 : 0;
    return 4 * pixels / ((right - left) * (top - bottom));
}

int Plotted::piecesAlong(double y) const {
    int pieces = inked(0, y) ? 1 : 0;
    for (int x = 2; x < 2 * plotPixels; x += 2)
        pieces += inked(x, y) && !inked(x - 2, y) ? 1 : 0;
    return pieces;
}

Box Plotted::ink() const {
    const Box box = inkIn(picture_);
    return box.empty() ? box
                       : Box{2 * box.left, 2 * (plotPixels - box.bottom), 2 * box.right, 2 * (plotPixels - box.top)};
}

std::string Plotted::problems() const {
    std::vector<std::string> ids;
    for (const Problem& problem : page->problems)
        ids.emplace_back(kindOf(problem.id).id);
    return joined(ids);
}

std::string Plotted::setting(std::string_view name) const {
    for (const Field& group : pcl5::describePlot(pcl5::stateOf(*page)))
        for (const Field& field : group.children)
            if (field.name == name)
                return field.value;
    return "no such setting";
}

Box inkOnPage(const Page& page) {
    return inkIn(Renderer(page, {.dpi = 100, .upright = true}).render());
}

std::string boxDifference(const Box& found, const Box& wanted, double slack) {
    if (std::max({std::abs(found.left - wanted.left), std::abs(found.top - wanted.top),
                  std::abs(found.right - wanted.right), std::abs(found.bottom - wanted.bottom)}) <= slack)
        return {};
    return fmt::format("{},{} to {},{} and not {},{} to {},{}", found.left, found.top, found.right, found.bottom,
                       wanted.left, wanted.top, wanted.right, wanted.bottom);
}

} // namespace pcl::test
