#include "engine/render/texture.h"

#include "engine/render/projection.h"

#include <utility>

namespace pcl {

Texture::Texture(const Paint& paint, double scale)
    : pattern_(paint.pattern.get()), frame_(inPixels(paint.patternFrame, scale)) {
    if (pattern_ != nullptr)
        pixelsPerTexel_ = Point{inch / pattern_->xResolution, inch / pattern_->yResolution} * scale;
    if (pattern_ == nullptr || !pattern_->coloured) {
        colours_ = {{white, false}, {greyIf(paint.grey, paint.foreground), true}};
        return;
    }
    const Palette& palette = *paint.palette;
    for (std::size_t index = 0; index < std::size_t{1} << pattern_->bitsPerPixel; ++index)
        colours_.push_back({greyIf(paint.grey, palette.correction.applied(palette.at(index))),
                            palette.at(index) != palette.correction.clearColour()});
}

/// A quarter turn swaps the axes, so each of the sheet's decides one of the pattern's.
int Texture::patternIndex(int sheetPixel, bool alongX) const {
    const Point local = frame_.fromSheet(Point{sheetPixel + 0.5, sheetPixel + 0.5});
    const bool patternX = alongX == (frame_.turns % 2 == 0);
    const int size = patternX ? pattern_->width : pattern_->height;
    const int index = floorToInt(patternX ? local.x / pixelsPerTexel_.x : local.y / pixelsPerTexel_.y) % size;
    return index < 0 ? index + size : index;
}

const Texture::Texel* Texture::row(int y, int left, int right) {
    const auto width = static_cast<std::size_t>(right - left);
    if (solid()) {
        row_.resize(std::max(row_.size(), width), colours_[1]);
        return row_.data();
    }
    if (left != left_ || width != indexes_.size()) {
        left_ = left;
        line_ = -1;
        indexes_.resize(width);
        row_.resize(width);
        for (int x = left; x < right; ++x)
            indexes_[x - left] = patternIndex(x, true);
    }
    const int line = patternIndex(y, false);
    if (std::exchange(line_, line) != line)
        std::ranges::transform(indexes_, row_.begin(), [&](int index) {
            return colours_[frame_.turns % 2 == 0 ? pattern_->at(index, line) : pattern_->at(line, index)];
        });
    return row_.data();
}

} // namespace pcl
