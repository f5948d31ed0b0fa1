#include "engine/analyse/diagnosis/blank_page.h"
#include "engine/base/text.h"
#include "engine/render/renderer.h"

namespace pcl {
namespace {

/// Draws only until the first ink, which on most pages is one thin band.
bool isBlank(const Page& page) {
    constexpr int finestResolution = 1200;
    constexpr int tallestBand = 256;
    double dpi = std::min(defaultResolution(page), finestResolution);
    while (pixelLimitRefusal(page, dpi * 3))
        dpi /= 2;
    const Renderer renderer(page, {.dpi = dpi});
    Box marked;
    for (const Mark& mark : page.marks)
        marked = marked.united(mark.bounds);
    const Area area = renderer.projection().pixelsOf(marked);
    Bitmap band;
    for (int top = area.top, rows = 4; top < area.bottom && !area.empty();) {
        const Area part = area.intersected({area.left, top, area.right, top + rows});
        top = part.bottom;
        if (renderer.isEmpty(part))
            continue;
        renderer.render(part, band);
        if (!band.blank())
            return false;
        rows = std::min(rows * 2, tallestBand);
    }
    return true;
}

const Problem* firstOf(const Page& page, std::initializer_list<ProblemId> ids) {
    const auto found = std::ranges::find_first_of(page.problems, ids, {}, &Problem::id);
    return found == page.problems.end() ? nullptr : &*found;
}

bool carriesInk(const Page& page, const Mark& mark) {
    const auto* raster = std::get_if<RasterShape>(&mark.shape);
    if (raster == nullptr)
        return !mark.definesClip;
    const auto rows = page.rowsOf(page.blocks[raster->block]);
    return !mark.definesClip && std::ranges::any_of(rows, [](const RowRecord& row) { return row.stored > 0; });
}

/// Why the page is blank, and the step that shows it best.
std::pair<StepIndex, std::string> blankReason(const Page& page) {
    if (const Problem* crd = firstOf(page, {ProblemId::CrdInvalid, ProblemId::CrdUnsupported}))
        return {page.stepAt(crd->offset), "its Configure Raster Data is ignored, so the rows are misread"};
    const auto inked = std::ranges::find_if(page.marks, [&](const Mark& mark) { return carriesInk(page, mark); });
    if (inked == page.marks.end()) {
        if (page.rows.empty())
            return {page.ejectStep, "it has no ink: nothing is drawn before this eject"};
        return {page.rows.front().step,
                fmt::format("it has no ink: its {} are all empty", counted(page.rows.size(), "raster row"))};
    }
    if (inked->clip != none)
        return {inked->step, "what it draws is clipped by the clip mask"};
    if (inked->bounds.empty() || firstOf(page, {ProblemId::RasterOffPage, ProblemId::RowOverflow}) != nullptr)
        return {inked->step, "what it draws is clipped: it lies off the page, or outside the source width or height"};
    if (inked->paint.operation != defaultOperation)
        return {inked->step, fmt::format("it is drawn in white ink by logical operation {}", inked->paint.operation)};
    return {inked->step, "it is drawn in white ink, or painted over with white"};
}

} // namespace

void checkBlankPage(Page& page) {
    if (page.steps.empty())
        return;
    if (page.ejectStep == none) {
        page.report(ProblemId::BlankPage, page.steps.back(), "The job has no ink, and ejects no page at all.");
    } else if (isBlank(page)) {
        const auto [step, reason] = blankReason(page);
        page.report(ProblemId::BlankPage, page.steps[step], "Page {} is blank because {}.", page.number, reason);
    }
}

} // namespace pcl
