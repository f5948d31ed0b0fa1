#include "engine/render/compositor.h"

#include "engine/render/bit_blit.h"

#include <cstring>

namespace pcl {
namespace {

std::uint64_t choose(std::uint64_t bits, std::uint64_t whereSet, std::uint64_t whereClear) {
    return (bits & whereSet) | (~bits & whereClear);
}

/// A logical operation on 64 bits at once. Its number is its truth table: each result is bit T*4 + S*2 + D of it, with
/// white as 1.
class Operation {
public:
    explicit Operation(std::uint8_t number) {
        for (std::size_t row = 0; row < results_.size(); ++row)
            results_[row] = (number >> row & 1U) != 0 ? ~std::uint64_t{0} : 0;
    }

    std::uint64_t operator()(std::uint64_t texture, std::uint64_t source, std::uint64_t destination) const {
        const auto byDestination = [&](std::size_t row) {
            return choose(destination, results_[row + 1], results_[row]);
        };
        return choose(texture, choose(source, byDestination(6), byDestination(4)),
                      choose(source, byDestination(2), byDestination(0)));
    }

private:
    std::array<std::uint64_t, 8> results_{};
};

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

/// Combines eight RGB pixels, of which those of the bits of `changed` take the result. Only `size` bytes are there.
void combineColours(const Operation& operation, const std::uint8_t* texture, const std::uint8_t* source,
                    std::uint8_t changed, std::uint8_t* destination, std::size_t size) {
    constexpr std::size_t groupBytes = 24;
    if (size < groupBytes) {
        std::array<std::uint8_t, groupBytes> whole{};
        std::memcpy(whole.data(), destination, size);
        combineColours(operation, texture, source, changed, whole.data(), groupBytes);
        std::memcpy(destination, whole.data(), size);
        return;
    }
    for (std::size_t at = 0; at < groupBytes; at += 8) {
        const std::uint64_t before = loadWord(destination + at);
        const std::uint64_t kept = loadWord(&pixelsOfBits[changed][at]);
        storeWord(destination + at,
                  choose(kept, before, operation(loadWord(texture + at), loadWord(source + at), before)));
    }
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
    if (clip_ == nullptr && stencil && mono && isPlain(paint_))
        addInk(tile, part);
    else if (clip_ == nullptr && stencil && !mono && poursForeground(paint_))
        pourColour(tile, part);
    else if (clip_ == nullptr && !stencil && !mono && copiesColours(paint_))
        copyColours(tile, part);
    else
        combineRows(tile, part);
}

bool copiesColours(const Paint& paint) {
    const ColourCorrection& correction = paint.palette->correction;
    return paint.operation == defaultOperation && !paint.pattern && paint.foreground == black && !paint.grey &&
           !correction.tables && !correction.snaps();
}

/// A pixel of colour raster as it goes into the operation.
Texture::Texel Compositor::corrected(Rgb colour) const {
    const ColourCorrection& correction = paint_.palette->correction;
    return {greyIf(paint_.grey, correction.applied(colour)), colour != correction.clearColour()};
}

Compositor::Outcome Compositor::outcomeAt(const Tile& tile, int x, int y) const {
    const Rgb pixel = tile.pixels == nullptr ? black : tile.pixels->pixel(x - tile.area.left, y - tile.area.top);
    const bool stencil = tile.pixels == nullptr || tile.pixels->depth() == Depth::Mono;
    const Texture::Texel source = stencil ? Texture::Texel{pixel, pixel != white} : corrected(pixel);
    const Texture::Texel texture = texture_.at(x, y);
    const Rgb before = destination_.pixel(x - area_.left, y - area_.top);
    const bool clipped = clip_ != nullptr && !bitAt(clip_->row(y - area_.top), x - area_.left);
    if (clipped || (affected(paint_, source.ink ? 1 : 0, texture.ink ? 1 : 0) & 1U) == 0)
        return {source.colour, texture.colour, before, true};
    const auto result = [&](std::uint8_t Rgb::* primary) {
        return static_cast<std::uint8_t>(
            Operation(paint_.operation)(texture.colour.*primary, source.colour.*primary, before.*primary));
    };
    return {source.colour, texture.colour, {result(&Rgb::red), result(&Rgb::green), result(&Rgb::blue)}};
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

void Compositor::pourColour(const Tile& tile, Area part) {
    const Rgb colour = greyIf(paint_.grey, paint_.foreground);
    std::array<Rgb, 8> eightPixels{};
    eightPixels.fill(colour);
    const int end = part.right - tile.area.left;
    for (int y = part.top; y < part.bottom; ++y) {
        std::uint8_t* row = destination_.row(y - area_.top);
        const std::uint8_t* bits = tile.pixels == nullptr ? nullptr : tile.pixels->row(y - tile.area.top);
        for (int column = part.left - tile.area.left; column < end; column = (column | 7) + 1) {
            const unsigned inside = (0xFFU >> (column % 8)) & (0xFF00U >> std::min(end - (column & ~7), 8));
            auto ink = static_cast<std::uint8_t>(bits == nullptr ? inside : bits[column / 8] & inside);
            const int first = (column & ~7) + tile.area.left - area_.left;
            if (ink == 0xFF)
                std::memcpy(row + first * 3, eightPixels.data(), sizeof eightPixels);
            else
                for (; ink != 0; ink &= ink - 1)
                    std::memcpy(row + (first + 7 - std::countr_zero(ink)) * 3, &colour, 3);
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

void Compositor::readSource(const Tile& tile, Area part, int y, SourceRow& source) const {
    const int shift = (part.left - area_.left) % 8;
    const Bytes pixels(tile.pixels->row(y - tile.area.top), tile.pixels->stride());
    std::ranges::fill(source.ink, 0);
    if (tile.pixels->depth() == Depth::Mono) {
        orBits(source.ink.data(), shift, pixels, part.left - tile.area.left, part.width());
        return;
    }
    source.colours.resize(source.ink.size() * 24);
    const std::uint8_t* from = &pixels[(part.left - tile.area.left) * std::size_t{3}];
    // Neighbours are mostly alike, so a colour is corrected once for a run of it.
    Rgb latest = white;
    Texture::Texel texel = corrected(latest);
    for (int x = shift; x < shift + part.width(); ++x, from += 3) {
        if (const Rgb colour{from[0], from[1], from[2]}; colour != latest)
            texel = corrected(latest = colour);
        std::memcpy(&source.colours[x * std::size_t{3}], &texel.colour, 3);
        if (texel.ink)
            setBit(source.ink.data(), x);
    }
}

/// Eight pixels at a time. A mono bitmap's 1 is ink where the operation's 1 is white, hence the inversions.
void Compositor::combineRows(const Tile& tile, Area part) {
    const int firstByte = (part.left - area_.left) / 8;
    const int shift = (part.left - area_.left) % 8;
    const auto size = static_cast<std::size_t>(bytesForBits(shift + part.width()));
    const Operation operation(paint_.operation);
    const bool mono = destination_.depth() == Depth::Mono;
    const unsigned foreground = paint_.foreground == white ? 0 : ~0U;
    SourceRow source{Buffer(size)};
    fillBits(source.inside.data(), shift, shift + part.width());
    source.ink = source.inside;
    for (int y = part.top; y < part.bottom; ++y) {
        if (tile.pixels != nullptr)
            readSource(tile, part, y, source);
        const Texture::Row& texture = texture_.row(y, part.left - shift, shift + part.width(), destination_.depth());
        const std::uint8_t* allowed = clip_ == nullptr ? source.inside.data() : clip_->row(y - area_.top) + firstByte;
        const MutableBytes row =
            MutableBytes(destination_.row(y - area_.top), destination_.stride()).subspan(firstByte * (mono ? 1 : 24));
        for (std::size_t at = 0; at < size; ++at) {
            const std::uint8_t ink = source.ink[at];
            const auto changed =
                static_cast<std::uint8_t>(source.inside[at] & allowed[at] & affected(paint_, ink, texture.ink[at]));
            if (changed != 0 && mono)
                row[at] = static_cast<std::uint8_t>(
                    choose(changed, ~operation(~(texture.ink[at] & foreground), ~ink, ~row[at]), row[at]));
            else if (changed != 0)
                combineColours(operation, &texture.colours[at * 24],
                               source.colours.empty() ? pixelsOfBits[ink].data() : &source.colours[at * 24], changed,
                               &row[at * 24], row.size() - at * 24);
        }
    }
}

} // namespace pcl
