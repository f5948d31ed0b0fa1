#include "engine/render/texture.h"

#include "engine/render/projection.h"

#include <numeric>
#include <utility>

namespace pcl {

Texture::Texture(const Paint& paint, double scale)
    : pattern_(paint.pattern.get()), frame_(inPixels(paint.patternFrame, scale)),
      foreground_{greyIf(paint.grey, paint.foreground)} {
    if (pattern_ == nullptr)
        return;
    pixelsPerTexel_ = Point{inch / pattern_->xResolution, inch / pattern_->yResolution} * scale;
    const Palette& palette = *paint.palette;
    for (std::size_t index = 0; pattern_->coloured && index < std::size_t{1} << pattern_->bitsPerPixel; ++index)
        paletteTexels_.push_back({greyIf(paint.grey, palette.correction.applied(palette.at(index))),
                                  palette.at(index) != palette.correction.clearColour()});
}

/// A quarter turn swaps the axes, so each of the sheet's decides one of the pattern's.
int Texture::patternIndex(int sheetPixel, bool alongX) const {
    if (pattern_ == nullptr)
        return 0;
    const Point local = frame_.fromSheet(Point{sheetPixel + 0.5, sheetPixel + 0.5});
    const bool patternX = alongX == (frame_.turns % 2 == 0);
    const int size = patternX ? pattern_->width : pattern_->height;
    const int index = floorToInt((patternX ? local.x / pixelsPerTexel_.x : local.y / pixelsPerTexel_.y) + 1e-6) % size;
    return index < 0 ? index + size : index;
}

Texture::Texel Texture::texelAt(int index, int line) const {
    if (pattern_ == nullptr)
        return foreground_;
    const unsigned value = frame_.turns % 2 == 0 ? pattern_->at(index, line) : pattern_->at(line, index);
    return pattern_->coloured ? paletteTexels_[value] : value == 0 ? Texel{white, false} : foreground_;
}

Texture::Texel Texture::at(int x, int y) const {
    return texelAt(patternIndex(x, true), patternIndex(y, false));
}

/// After how many pixels a row repeats in whole bytes of ink, if it ever does.
int Texture::period() const {
    if (pattern_ == nullptr)
        return 8;
    const double pixels =
        frame_.turns % 2 == 0 ? pattern_->width * pixelsPerTexel_.x : pattern_->height * pixelsPerTexel_.y;
    const bool whole = pixels > 0.5 && pixels < UINT16_MAX && std::abs(pixels - std::round(pixels)) < 1e-9;
    return whole ? std::lcm(roundToInt(pixels), 8) : INT32_MAX;
}

const Texture::Row& Texture::row(int y, int left, int width, Depth depth) {
    width = bytesForBits(width) * 8;
    if (left != left_ || width != width_) {
        left_ = left;
        width_ = width;
        line_ = -1;
        indexes_.resize(std::min(width, period()));
        for (int x = 0; x < std::ssize(indexes_); ++x)
            indexes_[x] = patternIndex(left + x, true);
        row_.ink.resize(width / 8);
        row_.colours.resize(depth == Depth::Mono ? 0 : width * 3);
    }
    const int line = patternIndex(y, false);
    if (std::exchange(line_, line) == line)
        return row_;
    std::fill_n(row_.ink.begin(), indexes_.size() / 8, 0);
    for (std::size_t x = 0; x < indexes_.size(); ++x) {
        const Texel texel = texelAt(indexes_[x], line);
        if (texel.ink)
            setBit(row_.ink.data(), x);
        if (depth == Depth::Rgb)
            std::memcpy(&row_.colours[x * 3], &texel.colour, 3);
    }
    repeatStart(row_.ink, indexes_.size() / 8);
    repeatStart(row_.colours, indexes_.size() * 3);
    return row_;
}

} // namespace pcl
