#include "engine/render/compositing/texture.h"

#include "engine/render/projection.h"

#include <numeric>

namespace pcl {
namespace {

/// The rows of most patterns repeat within a word, and are too short for calls to `memcpy` to pay.
void repeatInk(MutableBytes ink, std::size_t period) {
    if (8 % period != 0 || ink.size() % 8 != 0) {
        repeatStart(ink, period);
        return;
    }
    std::uint64_t word = 0;
    for (std::size_t at = 0; at < 8; ++at)
        word = word << 8U | ink[at & (period - 1)];
    for (std::size_t at = 0; at < ink.size(); at += 8)
        storeWord(&ink[at], bigEndian(word));
}

} // namespace

Texture::Texture(const Paint& paint, double scale)
    : pattern_(paint.pattern.get()), frame_(paint.patternFrame), grey_(paint.grey),
      foreground_{greyIf(paint.grey, paint.foreground)} {
    if (pattern_ == nullptr)
        return;
    const auto axis = [scale](double origin, double direction, int texels, double resolution) {
        const double pixelsPerTexel = inch / resolution * scale;
        const double pixels = texels * pixelsPerTexel;
        const bool whole = pixels > 0.5 && pixels < UINT16_MAX && std::abs(pixels - roundToInt(pixels)) < 1e-9;
        return Axis{origin, direction * pixelsPerTexel, texels, whole ? roundToInt(pixels) : 0};
    };
    // A quarter turn swaps the axes, so each of the sheet's decides one of the pattern's.
    const Frame frame = inPixels(paint.patternFrame, scale);
    const Point direction = turned({1, 1}, frame.turns);
    onItsSide_ = frame.turns % 2 != 0;
    across_ = onItsSide_ ? axis(frame.origin.x, direction.x, pattern_->height, pattern_->yResolution)
                         : axis(frame.origin.x, direction.x, pattern_->width, pattern_->xResolution);
    down_ = onItsSide_ ? axis(frame.origin.y, direction.y, pattern_->width, pattern_->xResolution)
                       : axis(frame.origin.y, direction.y, pattern_->height, pattern_->yResolution);
    const Palette& palette = *paint.palette;
    const bool indexed = pattern_->coloured && pattern_->bitsPerPixel <= 8;
    for (std::size_t index = 0; indexed && index < std::size_t{1} << pattern_->bitsPerPixel; ++index)
        paletteTexels_.push_back({greyIf(paint.grey, palette.correction.applied(palette.at(index))),
                                  palette.at(index) != palette.correction.clearColour()});
}

bool Texture::recolour(const Paint& paint) {
    foreground_ = {greyIf(paint.grey, paint.foreground)};
    return pattern_ == nullptr ||
           (paint.patternFrame.origin == frame_.origin && paint.patternFrame.turns == frame_.turns);
}

int Texture::Axis::indexOf(int pixel) const {
    const int index = floorToInt((pixel + 0.5 - origin) / pixelsPerTexel + 1e-6) % texels;
    return index < 0 ? index + texels : index;
}

Texture::Texel Texture::texelAt(int index, int line) const {
    if (pattern_ == nullptr)
        return foreground_;
    const int x = onItsSide_ ? line : index;
    const int y = onItsSide_ ? index : line;
    if (pattern_->bitsPerPixel == 24) {
        const Bytes pixel = slice(pattern_->pixels, pattern_->stride() * y + x * std::size_t{3});
        const Rgb colour{readU8(pixel, 0), readU8(pixel, 1), readU8(pixel, 2)};
        return {greyIf(grey_, colour), colour != white};
    }
    const unsigned value = pattern_->at(x, y);
    return pattern_->coloured ? paletteTexels_[value] : value == 0 ? Texel{white, false} : foreground_;
}

Texture::Texel Texture::at(int x, int y) const {
    return texelAt(across_.indexOf(x), down_.indexOf(y));
}

void Texture::prepare(int left, int width, Depth depth) {
    constexpr int roomToWiden = 24;
    const int bytes = bytesForBits(width);
    const int period = across_.period / std::gcd(across_.period, 8); // In whole bytes of ink.
    const bool repeats = period > 0 && indexes_.size() == period * std::size_t{8};
    from_ = (left - left_) / 8;
    from_ = repeats ? (from_ % period + period) % period : from_;
    if ((left - left_) % 8 == 0 && from_ >= 0 && from_ + bytes <= bytes_)
        return;
    const bool willRepeat = period > 0 && period <= std::max(bytes, roomToWiden);
    left_ = left;
    from_ = 0;
    bytes_ = willRepeat ? (bytes + period + roomToWiden) / 8 * 8 : bytes;
    indexes_.resize((willRepeat ? period : bytes) * std::size_t{8});
    for (int x = 0; x < std::ssize(indexes_); ++x)
        indexes_[x] = across_.indexOf(left + x);
    const std::size_t rows = std::min<std::size_t>(slots, down_.texels);
    ink_.resize(rows * bytes_ + slack);
    colours_.resize(depth == Depth::Rgb && pattern_ != nullptr && pattern_->coloured ? rows * bytes_ * 24 : 0);
    lineInSlot_.fill(-1);
    const bool keepsAll = down_.period > 0 && std::ssize(rowAtPhase_) % down_.period == 0 &&
                          rows == static_cast<std::size_t>(down_.texels);
    phases_ = keepsAll ? down_.period : 0;
    std::fill_n(rowAtPhase_.begin(), std::max(phases_, 1), Row{});
}

void Texture::makeRow(int line, std::size_t slot) {
    const MutableBytes ink = MutableBytes(ink_).subspan(slot * bytes_, bytes_);
    const auto gather = [&](auto hasInk) {
        for (std::size_t at = 0; at < indexes_.size() / 8; ++at) {
            unsigned bits = 0;
            for (const int index : std::span(indexes_).subspan(at * 8, 8))
                bits = bits << 1U | (hasInk(index) ? 1U : 0U);
            ink[at] = static_cast<std::uint8_t>(bits);
        }
    };
    if (pattern_ != nullptr && !pattern_->coloured)
        gather([&](int index) { return (onItsSide_ ? pattern_->at(line, index) : pattern_->at(index, line)) != 0; });
    else
        gather([&](int index) { return texelAt(index, line).ink; });
    repeatInk(ink, indexes_.size() / 8);
    lineInSlot_[slot] = line;
    if (colours_.empty())
        return;
    const MutableBytes colours = MutableBytes(colours_).subspan(slot * bytes_ * 24, ink.size() * 24);
    for (std::size_t x = 0; x < indexes_.size(); ++x) {
        const Rgb colour = texelAt(indexes_[x], line).colour;
        std::memcpy(&colours[x * 3], &colour, 3);
    }
    repeatStart(colours, indexes_.size() * 3);
}

void Texture::findRow(int y, Row& row) {
    const int line = down_.indexOf(y);
    const std::size_t slot = static_cast<std::size_t>(line) % slots;
    if (lineInSlot_[slot] != line)
        makeRow(line, slot);
    row = {&ink_[slot * bytes_], colours_.empty() ? nullptr : &colours_[slot * bytes_ * 24]};
}

} // namespace pcl
