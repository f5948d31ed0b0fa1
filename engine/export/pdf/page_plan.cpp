#include "engine/export/pdf/page_plan.h"

#include "engine/base/cancelling.h"
#include "engine/export/pdf/paint_effect.h"
#include "engine/render/mark_search.h"
#include "engine/render/projection.h"
#include "engine/render/raster_painter.h"

namespace pcl {
namespace {

/// Whether a mask is one filled path or some rules, as PDF's clipping paths are.
bool isOutline(const Page& page, const ClipMask& mask) {
    const std::span<const Mark> marks = page.marksOf(mask);
    const auto isRule = [](const Mark& mark) { return std::holds_alternative<RuleShape>(mark.shape); };
    if (std::ranges::all_of(marks, isRule))
        return !mask.exclusive || marks.size() < 2;
    const auto* path = std::get_if<PathShape>(&marks.front().shape);
    if (marks.size() > 1 || path == nullptr || path->stroke)
        return false;
    // The outside is drawn with the sheet's edge as one more outline, which takes the even-odd rule.
    const Box bounds = path->path.bounds().intersected({0, 0, page.size().x, page.size().y});
    return !mask.exclusive || (path->evenOdd && bounds.intersected(path->window) == bounds);
}

} // namespace

PagePlan::PagePlan(const Page& page, const RenderOptions& options)
    : page_(page), options_(options), sheet_(Projection(page, options.dpi, false).extent()) {
    for (const ClipMask& mask : page.clips)
        clipIsOutline_.push_back(isOutline(page, mask) && (mask.parent == none || clipIsOutline_[mask.parent]));
    const std::span<const Mark> marks = marksAt(page, options.until);
    for (std::size_t index = 0; index < marks.size(); ++index) {
        CancelScope::check();
        if (const Area area = pixelsOf(marks[index]); !area.empty() && !marks[index].definesClip && needsPicture(index))
            addPicture({area, index});
    }
}

Area PagePlan::pixelsOf(const Mark& mark) const {
    return pixelsAround(mark.bounds, options_.scale()).intersected(sheet_);
}

bool PagePlan::needsPicture(std::size_t index) {
    const Mark& mark = page_.marks[index];
    const Paint& paint = mark.paint;
    if (mark.clip != none && !clipIsOutline_[mark.clip])
        return true;
    // A pattern is painted whole for each colour and place, and may claim billions of texels that it never sent.
    constexpr int longestTile = 512;
    if (paint.pattern && std::max(paint.pattern->width, paint.pattern->height) > longestTile)
        return true;
    bool mixes = mayMix(paint, stencilInk);
    if (std::holds_alternative<RasterShape>(mark.shape)) {
        // A raster that is shrunk very far may have any number of pixels.
        constexpr double finest = 1.0 / 8;
        const RasterPainter painter(page_, mark, options_);
        const Affine placement = painter.ownPlacement();
        if (std::min(lengthOf(placement.xAxis), lengthOf(placement.yAxis)) * options_.scale() < finest || paint.pattern)
            return true;
        mixes = painter.depth() == Depth::Mono ? mixes || mayMix(paint, stencilPaper) : mayMixColours(paint);
    } else if (paint.sourceOpaque && std::holds_alternative<TextShape>(mark.shape)) {
        return true; // The white around each glyph is part of the source.
    }
    return mixes && !isUntouched(mark.bounds, index);
}

void PagePlan::addPicture(Picture picture) {
    constexpr std::size_t mostPictures = 256;
    const bool joinsAll = pictures_.size() == mostPictures;
    const auto absorbs = [&](const Picture& other) {
        if (!joinsAll && other.area.intersected(picture.area).empty())
            return false;
        picture.area = picture.area.united(other.area);
        return true;
    };
    while (std::erase_if(pictures_, absorbs) > 0) {
    }
    pictures_.push_back(picture);
}

bool PagePlan::isPictured(std::size_t mark) const {
    const Area area = pixelsOf(page_.marks[mark]);
    return std::ranges::any_of(pictures_, [&](const Picture& picture) {
        return mark <= picture.lastMark && picture.area.intersected(area) == area;
    });
}

bool PagePlan::isUntouched(const Box& box, std::size_t mark) {
    // Strips that only share an edge must not count as touching.
    const Rectangle<float> inside = box.grown(-std::min({0.5, box.width() / 4, box.height() / 4})).as<float>();
    for (; mark > 0 && comparisonsLeft_ > 0; --mark, --comparisonsLeft_)
        if (!page_.markBoxes[mark - 1].intersected(inside).empty() && !page_.marks[mark - 1].definesClip)
            return false;
    return mark == 0;
}

} // namespace pcl
