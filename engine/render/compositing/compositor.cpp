#include "engine/render/compositing/compositor.h"

#include "engine/platform/processor.h"
#include "engine/render/bit_blit.h"
#include "engine/render/compositing/lanes.h"
#include "engine/render/compositing/operation.h"

#include <cstring>
#include <utility>

namespace pcl {
namespace {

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

/// The operation on a page of black and white, with transparency: where a pixel changes, given which of texture,
/// source and destination have ink. A bitmap's 1 is ink where the operation's 1 is white.
std::uint8_t flipsOf(const Paint& paint) {
    // Each of these is its own column of the truth table.
    constexpr unsigned texture = 0xF0;
    constexpr unsigned source = 0xCC;
    constexpr unsigned destination = 0xAA;
    const unsigned dark = paint.foreground == white ? 0 : texture;
    const unsigned ink = ~Operation<unsigned>(paint.operation)(~dark, ~source, ~destination);
    return static_cast<std::uint8_t>((ink ^ destination) & affected(paint, source, texture));
}

/// Eight RGB pixels.
using Group = std::array<std::uint8_t, 24>;

Group groupOf(Rgb colour) {
    Group group{};
    for (std::size_t at = 0; at < group.size(); at += 3)
        std::memcpy(&group[at], &colour, 3);
    return group;
}

bool isOfOneColour(const std::uint8_t* group) {
    const auto repeats = [group](std::size_t at) { return loadWord(group + at) == loadWord(group + at + 3); };
    return repeats(0) && repeats(8) && repeats(sizeof(Group) - 8 - 3);
}

/// Combines the groups of a row of a coloured page.
class GroupMixer {
public:
    GroupMixer(const Paint& paint, Rgb foreground) : operation_(paint.operation), foreground_(groupOf(foreground)) {}

    /// The pixels of the bits of `changed` take the result. Without `colours`, `ink` says where the texture is the
    /// foreground's rather than white.
    void mix(const std::uint8_t* colours, std::uint8_t ink, const std::uint8_t* source, std::uint8_t changed,
             std::uint8_t* destination) const {
        for (std::size_t at = 0; at < sizeof(Group); at += 8) {
            const std::uint64_t texture = colours != nullptr
                                              ? loadWord(colours + at)
                                              : loadWord(&foreground_[at]) | loadWord(&pixelsOfBits[ink][at]);
            const std::uint64_t before = loadWord(destination + at);
            const std::uint64_t after = operation_(texture, loadWord(source + at), before);
            storeWord(destination + at, after ^ ((after ^ before) & loadWord(&pixelsOfBits[changed][at])));
        }
    }

private:
    Operation<std::uint64_t> operation_;
    Group foreground_;
};

} // namespace

bool isPlain(const Paint& paint) {
    return poursForeground(paint) && paint.foreground == black;
}

std::optional<Rgb> combined(const Paint& paint, Texture::Texel source, Texture::Texel texture, Rgb destination) {
    if ((affected(paint, source.ink ? 1 : 0, texture.ink ? 1 : 0) & 1U) == 0)
        return std::nullopt;
    const Operation<unsigned> operation(paint.operation);
    const auto result = [&](std::uint8_t Rgb::* primary) {
        return static_cast<std::uint8_t>(
            operation(texture.colour.*primary, source.colour.*primary, destination.*primary));
    };
    return Rgb{result(&Rgb::red), result(&Rgb::green), result(&Rgb::blue)};
}

Compositor::Compositor(Bitmap& destination, Area area, const Paint& paint, Texture& texture, const Tile& clip)
    : destination_(destination), area_(area), paint_(paint), clip_(clip), texture_(texture) {}

void Compositor::apply(const Tile& tile) {
    const bool clipped = clip_.pixels != nullptr;
    const Area part = tile.area.intersected(clipped ? clip_.area : area_);
    if (part.empty())
        return;
    const bool stencil = tile.pixels == nullptr || tile.pixels->depth() == Depth::Mono;
    const bool mono = destination_.depth() == Depth::Mono;
    if (!clipped && stencil && mono && isPlain(paint_) && (tile.pixels == nullptr || part.width() < laneBits))
        addInk(tile, part);
    else if (!clipped && stencil && !mono && poursForeground(paint_))
        pourColour(tile, part);
    else if (!clipped && !stencil && !mono && copiesColours(paint_))
        copyColours(tile, part);
    else if (mono && stencil)
        withBestInstructions([&] { combineBits(tile, part); });
    else if (mono)
        combineColoursAsBits(tile, part);
    else
        withBestInstructions([&] { combineColours(tile, part); });
}

bool copiesColours(const Paint& paint) {
    const ColourCorrection& correction = paint.palette->correction;
    constexpr unsigned rowsOfBlackTexture = 0x0F;
    return (paint.operation & rowsOfBlackTexture) == (defaultOperation & rowsOfBlackTexture) && !paint.pattern &&
           paint.foreground == black && !paint.grey && !correction.tables && !correction.snaps();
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
    const bool clipped =
        clip_.pixels != nullptr &&
        !(clip_.area.contains(x, y) && bitAt(clip_.pixels->row(y - clip_.area.top), x - clip_.area.left));
    const std::optional<Rgb> result = clipped ? std::nullopt : combined(paint_, source, texture, before);
    return {source.colour, texture.colour, result.value_or(before), !result};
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
    const Group colour = groupOf(texture_.foreground());
    const auto pixelAt = [this](int x, int y) { return destination_.row(y - area_.top) + (x - area_.left) * 3; };
    if (tile.pixels == nullptr) {
        const MutableBytes first(pixelAt(part.left, part.top), part.width() * std::size_t{3});
        std::memcpy(first.data(), colour.data(), 3);
        repeatStart(first, 3);
        for (int y = part.top + 1; y < part.bottom; ++y)
            std::ranges::copy(first, pixelAt(part.left, y));
        return;
    }
    const int end = part.right - tile.area.left;
    for (int y = part.top; y < part.bottom; ++y) {
        const std::uint8_t* bits = tile.pixels->row(y - tile.area.top);
        for (int column = part.left - tile.area.left; column < end; column = (column | 7) + 1) {
            if (end - column >= 64 && loadWord(&bits[column / 8]) == 0) {
                column += 56;
                continue;
            }
            const unsigned inside = (0xFFU >> (column % 8)) & (0xFF00U >> std::min(end - (column & ~7), 8));
            auto ink = static_cast<std::uint8_t>(bits[column / 8] & inside);
            const int first = (column & ~7) + tile.area.left;
            if (ink == 0xFF)
                std::memcpy(pixelAt(first, y), colour.data(), colour.size());
            else
                for (; ink != 0; ink &= ink - 1)
                    std::memcpy(pixelAt(first + 7 - std::countr_zero(ink), y), colour.data(), 3);
        }
    }
}

void Compositor::copyColours(const Tile& tile, Area part) {
    for (int y = part.top; y < part.bottom; ++y) {
        const std::uint8_t* from = tile.pixels->row(y - tile.area.top) + (part.left - tile.area.left) * 3;
        std::uint8_t* to = destination_.row(y - area_.top) + (part.left - area_.left) * 3;
        const auto copy = [from, to, opaque = paint_.sourceOpaque](std::size_t at, std::size_t bytes) {
            if (opaque || (from[at] & from[at + 1] & from[at + 2]) != 0xFF)
                std::memcpy(to + at, from + at, bytes);
        };
        for (std::size_t at = 0, size = part.width() * std::size_t{3}; at < size;) {
            const std::size_t end = std::min(at + sizeof(Group), size);
            if (end - at == sizeof(Group) && isOfOneColour(from + at))
                copy(std::exchange(at, end), sizeof(Group));
            for (; at < end; at += 3)
                copy(at, 3);
        }
    }
}

void Compositor::readSource(const Tile& tile, Area part, int y, SourceRow& source) const {
    const int shift = (part.left - area_.left) % 8;
    const Bytes pixels(tile.pixels->row(y - tile.area.top), tile.pixels->stride());
    if (tile.pixels->depth() == Depth::Mono) {
        const LaneReader reader(*tile.pixels, part.left - shift - tile.area.left);
        for (std::size_t at = 0; at < source.inside.size(); at += laneBytes)
            storeLanes(&source.ink[at], reader.at((y - tile.area.top) * pixels.size() + at));
        return;
    }
    std::ranges::fill(source.ink, 0);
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

const std::uint8_t* Compositor::clipAt(int x, int y) const {
    return clip_.pixels->row(y - clip_.area.top) + (x - clip_.area.left) / 8;
}

void Compositor::combineBits(const Tile& tile, Area part) {
    const int firstByte = (part.left - area_.left) / 8;
    const int shift = (part.left - area_.left) % 8;
    const int left = part.left - shift;
    const int last = (shift + part.width() - 1) / laneBits * laneBytes;
    const Lanes head = ~firstLanes(shift);
    const Lanes tail = firstLanes(shift + part.width() - last * 8);
    texture_.prepare(left, shift + part.width(), Depth::Mono);
    // All that the loop needs is copied, since a store of bytes could otherwise change any of it.
    const auto combine = [&](auto sourceAt) {
        const Operation<Lanes> flips(flipsOf(paint_));
        const std::size_t stride = destination_.stride();
        const std::size_t sourceStride = tile.pixels == nullptr ? 0 : tile.pixels->stride();
        const bool clipped = clip_.pixels != nullptr;
        Texture& textures = texture_;
        std::uint8_t* row = destination_.row(part.top - area_.top) + firstByte;
        std::size_t from = (part.top - tile.area.top) * sourceStride;
        for (int y = part.top; y < part.bottom; ++y, row += stride, from += sourceStride) {
            const std::uint8_t* texture = textures.row(y).ink;
            const std::uint8_t* clip = clipped ? clipAt(left, y) : nullptr;
            const auto change = [&](int at, Lanes allowed) {
                const Lanes before = loadLanes(row + at);
                if (clipped)
                    allowed &= loadLanes(clip + at);
                storeLanes(row + at, before ^ (flips(loadLanes(texture + at), sourceAt(from + at), before) & allowed));
            };
            Lanes allowed = head;
            for (int at = 0; at < last; at += laneBytes, allowed = ~Lanes{})
                change(at, allowed);
            change(last, allowed & tail);
        }
    };
    if (tile.pixels == nullptr)
        combine([](std::size_t /*byte*/) { return ~Lanes{}; });
    else
        combine(
            [source = LaneReader(*tile.pixels, left - tile.area.left)](std::size_t byte) { return source.at(byte); });
}

void Compositor::combineColoursAsBits(const Tile& tile, Area part) {
    const int shift = (part.left - area_.left) % 8;
    Bitmap ink(shift + part.width(), part.height());
    SourceRow source{.ink = Buffer(ink.stride())};
    for (int y = part.top; y < part.bottom; ++y) {
        readSource(tile, part, y, source);
        std::ranges::copy(source.ink, ink.row(y - part.top));
    }
    combineBits({ink.area().moved(part.left - shift, part.top), &ink}, part);
}

void Compositor::combineColours(const Tile& tile, Area part) {
    const int firstByte = (part.left - area_.left) / 8;
    const int shift = (part.left - area_.left) % 8;
    const auto size = static_cast<std::size_t>(bytesForBits(shift + part.width()));
    const GroupMixer mixer(paint_, texture_.foreground());
    const Paint modes{.sourceOpaque = paint_.sourceOpaque, .patternOpaque = paint_.patternOpaque};
    SourceRow source{Buffer(size)};
    fillBits(source.inside.data(), shift, shift + part.width());
    source.ink.assign(size + laneBytes, 0xFF);
    texture_.prepare(part.left - shift, shift + part.width(), Depth::Rgb);
    for (int y = part.top; y < part.bottom; ++y) {
        if (tile.pixels != nullptr)
            readSource(tile, part, y, source);
        const Texture::Row texture = texture_.row(y);
        const std::uint8_t* allowed = clip_.pixels == nullptr ? source.inside.data() : clipAt(part.left, y);
        const MutableBytes row =
            MutableBytes(destination_.row(y - area_.top), destination_.stride()).subspan(firstByte * sizeof(Group));
        for (std::size_t at = 0; at < size; ++at) {
            const std::uint8_t ink = source.ink[at];
            const auto changed =
                static_cast<std::uint8_t>(source.inside[at] & allowed[at] & affected(modes, ink, texture.ink[at]));
            if (changed == 0)
                continue;
            const std::size_t start = at * sizeof(Group);
            const auto mixInto = [&](std::uint8_t* group) {
                mixer.mix(texture.colours == nullptr ? nullptr : texture.colours + start, texture.ink[at],
                          source.colours.empty() ? pixelsOfBits[ink].data() : &source.colours[start], changed, group);
            };
            if (start + sizeof(Group) <= row.size()) {
                mixInto(&row[start]);
                continue;
            }
            Group whole{};
            std::ranges::copy(row.subspan(start), whole.begin());
            mixInto(whole.data());
            std::copy_n(whole.begin(), row.size() - start, &row[start]);
        }
    }
}

} // namespace pcl
