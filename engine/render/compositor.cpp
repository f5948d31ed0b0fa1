#include "engine/render/compositor.h"

#include "engine/render/bit_blit.h"

#include <cstring>

namespace pcl {
namespace {

/// The operation is its own truth table: each result is bit T*4 + S*2 + D of it, with white as 1.
std::uint8_t operate(std::uint8_t operation, unsigned texture, unsigned source, unsigned destination) {
    unsigned result = 0;
    for (unsigned row = 0; row < 8; ++row)
        if ((operation >> row & 1U) != 0)
            result |= ((row & 4U) != 0 ? texture : ~texture) & ((row & 2U) != 0 ? source : ~source) &
                      ((row & 1U) != 0 ? destination : ~destination);
    return static_cast<std::uint8_t>(result);
}

/// The bits that take the operation's result, in all four cases of transparency.
unsigned affected(const Paint& paint, unsigned sourceInk, unsigned patternInk) {
    return (paint.sourceOpaque ? ~sourceInk : 0) | (sourceInk & (paint.patternOpaque ? ~0U : patternInk));
}

/// Whether a stencil's ink takes the foreground colour, and nothing else changes.
bool poursForeground(const Paint& paint) {
    constexpr unsigned rowsOfBlackSource = 0x33;
    return !paint.pattern && !paint.sourceOpaque &&
           (paint.operation & rowsOfBlackSource) == (defaultOperation & rowsOfBlackSource);
}

} // namespace

bool isPlain(const Paint& paint) {
    return poursForeground(paint) && paint.foreground == black;
}

Compositor::Compositor(Bitmap& destination, Area area, const Paint& paint, double scale, const Bitmap* clip)
    : destination_(destination), area_(area), paint_(paint), clip_(clip), texture_(paint, scale) {}

void Compositor::apply(const Tile& tile) {
    const Area part = tile.area.intersected(area_);
    if (part.empty())
        return;
    const bool stencil = tile.pixels == nullptr || tile.pixels->depth() == Depth::Mono;
    const bool mono = destination_.depth() == Depth::Mono;
    if (stencil && mono)
        clip_ == nullptr&& isPlain(paint_) ? addInk(tile, part) : combineBits(tile, part);
    else if (stencil && clip_ == nullptr && poursForeground(paint_))
        pourColour(tile, part);
    else if (!stencil && !mono && clip_ == nullptr && copiesColours(paint_))
        copyColours(tile, part);
    else
        combinePixels(tile, part);
}

bool copiesColours(const Paint& paint) {
    const ColourCorrection& correction = paint.palette->correction;
    return paint.operation == defaultOperation && !paint.pattern && paint.foreground == black && !paint.grey &&
           !correction.tables && !correction.snaps();
}

Compositor::Outcome Compositor::combine(const Tile& tile, int x, int y, Texture::Texel texel) const {
    Rgb source = tile.pixels == nullptr ? black : tile.pixels->pixel(x - tile.area.left, y - tile.area.top);
    bool sourceInk = source != white;
    if (tile.pixels != nullptr && tile.pixels->depth() == Depth::Rgb) {
        const ColourCorrection& correction = paint_.palette->correction;
        sourceInk = source != correction.clearColour();
        source = greyIf(paint_.grey, correction.applied(source));
    }
    const Rgb before = destination_.pixel(x - area_.left, y - area_.top);
    const bool clipped = clip_ != nullptr && !bitAt(clip_->row(y - area_.top), x - area_.left);
    if (clipped || (affected(paint_, sourceInk ? 1 : 0, texel.ink ? 1 : 0) & 1U) == 0)
        return {source, texel.colour, before, true};
    return {source,
            texel.colour,
            {operate(paint_.operation, texel.colour.red, source.red, before.red),
             operate(paint_.operation, texel.colour.green, source.green, before.green),
             operate(paint_.operation, texel.colour.blue, source.blue, before.blue)}};
}

Compositor::Outcome Compositor::outcomeAt(const Tile& tile, int x, int y) {
    return combine(tile, x, y, *texture_.row(y, x, x + 1));
}

void Compositor::combinePixels(const Tile& tile, Area part) {
    for (int y = part.top; y < part.bottom; ++y) {
        const Texture::Texel* texels = texture_.row(y, part.left, part.right);
        for (int x = part.left; x < part.right; ++x)
            if (const Outcome outcome = combine(tile, x, y, texels[x - part.left]); !outcome.passes)
                destination_.setPixel(x - area_.left, y - area_.top, outcome.result);
    }
}

void Compositor::addInk(const Tile& tile, Area part) {
    const Area target = part.moved(-area_.left, -area_.top);
    if (tile.pixels != nullptr) {
        orArea(destination_, target, *tile.pixels, part.left - tile.area.left, part.top - tile.area.top);
        return;
    }
    for (int y = target.top; y < target.bottom; ++y)
        fillBits(destination_.row(y), target.left, target.right);
}

/// Eight pixels at a time. A bitmap's 1 is ink where the operation's 1 is white, hence the inversions.
void Compositor::combineBits(const Tile& tile, Area part) {
    const int firstByte = (part.left - area_.left) / 8;
    const int shift = (part.left - area_.left) % 8;
    const auto size = static_cast<std::size_t>(bytesForBits(shift + part.width()));
    Buffer inside(size);
    fillBits(inside.data(), shift, shift + part.width());
    Buffer source = inside;
    Buffer pattern = inside;
    const unsigned foreground = paint_.foreground == white ? 0 : ~0U;
    for (int y = part.top; y < part.bottom; ++y) {
        if (tile.pixels != nullptr) {
            std::ranges::fill(source, 0);
            orBits(source.data(), shift, {tile.pixels->row(y - tile.area.top), tile.pixels->stride()},
                   part.left - tile.area.left, part.width());
        }
        if (!texture_.solid()) {
            std::ranges::fill(pattern, 0);
            const Texture::Texel* texels = texture_.row(y, part.left, part.right);
            for (int x = 0; x < part.width(); ++x)
                if (texels[x].ink)
                    setBit(pattern.data(), shift + x);
        }
        std::uint8_t* row = destination_.row(y - area_.top) + firstByte;
        for (std::size_t at = 0; at < size; ++at) {
            const unsigned allowed = clip_ == nullptr ? ~0U : clip_->row(y - area_.top)[firstByte + at];
            const unsigned changed = inside[at] & allowed & affected(paint_, source[at], pattern[at]);
            const unsigned ink = ~operate(paint_.operation, ~(pattern[at] & foreground), ~source[at], ~row[at]);
            row[at] = static_cast<std::uint8_t>((ink & changed) | (row[at] & ~changed));
        }
    }
}

void Compositor::pourColour(const Tile& tile, Area part) {
    const Rgb colour = greyIf(paint_.grey, paint_.foreground);
    for (int y = part.top; y < part.bottom; ++y) {
        std::uint8_t* row = destination_.row(y - area_.top);
        const std::uint8_t* bits = tile.pixels == nullptr ? nullptr : tile.pixels->row(y - tile.area.top);
        for (int column = part.left - tile.area.left; column < part.right - tile.area.left; ++column) {
            if (bits != nullptr && bits[column / 8] == 0)
                column |= 7;
            else if (bits == nullptr || bitAt(bits, column))
                std::memcpy(row + (column + tile.area.left - area_.left) * 3, &colour, 3);
        }
    }
}

void Compositor::copyColours(const Tile& tile, Area part) {
    for (int y = part.top; y < part.bottom; ++y) {
        const std::uint8_t* from = tile.pixels->row(y - tile.area.top) + (part.left - tile.area.left) * 3;
        std::uint8_t* to = destination_.row(y - area_.top) + (part.left - area_.left) * 3;
        for (int at = 0; at < part.width() * 3; at += 3)
            if (paint_.sourceOpaque || (from[at] & from[at + 1] & from[at + 2]) != 0xFF)
                std::memcpy(to + at, from + at, 3);
    }
}

} // namespace pcl
