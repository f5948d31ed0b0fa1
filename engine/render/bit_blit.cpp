#include "engine/render/bit_blit.h"

#include <functional>

namespace pcl {
namespace {

/// A column that fits a word at any alignment. Most glyphs are one or two of these.
void orColumn(Bitmap& to, Area area, const Bitmap& from, int fromX, int fromY) {
    const std::uint64_t mask = ~std::uint64_t{0} << (64 - area.width());
    const std::size_t fromStride = from.stride();
    const std::size_t toStride = to.stride();
    const Bytes source = from.bytes().subspan(fromStride * fromY + fromX / 8);
    const MutableBytes target = MutableBytes(to.row(0), to.bytes().size()).subspan(toStride * area.top + area.left / 8);
    for (std::size_t in = 0, out = 0, rows = area.height(); rows > 0; --rows, in += fromStride, out += toStride) {
        if (in + 8 > source.size() || out + 8 > target.size()) {
            orBits(&target[out], area.left % 8, source.subspan(in), fromX % 8, area.width());
            continue;
        }
        const std::uint64_t ink = bigEndian(loadWord(&source[in])) << (fromX % 8) & mask;
        storeWord(&target[out], loadWord(&target[out]) | bigEndian(ink >> (area.left % 8)));
    }
}

} // namespace

void orArea(Bitmap& to, Area area, const Bitmap& from, int fromX, int fromY) {
    constexpr int columnWidth = 56;
    if (area.width() > 4 * columnWidth) {
        for (int y = area.top; y < area.bottom; ++y)
            orBits(to.row(y), area.left, {from.row(fromY + y - area.top), from.stride()}, fromX, area.width());
        return;
    }
    for (int x = area.left; x < area.right; x += columnWidth)
        orColumn(to, {x, area.top, std::min(x + columnWidth, area.right), area.bottom}, from, fromX + x - area.left,
                 fromY);
}

void invertArea(Bitmap& bitmap, Area area) {
    Buffer mask(bitmap.stride());
    fillBits(mask.data(), area.left, area.right);
    for (int y = area.top; y < area.bottom; ++y)
        std::ranges::transform(mask, std::span(bitmap.row(y), mask.size()), bitmap.row(y),
                               std::bit_xor<std::uint8_t>());
}

} // namespace pcl
