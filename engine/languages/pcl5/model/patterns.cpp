#include "engine/languages/pcl5/model/patterns.h"

#include "engine/base/field_reader.h"

#include <algorithm>
#include <array>

namespace pcl::pcl5 {
namespace {

constexpr int tileSide = 16;

template <typename HasInk>
PatternPtr residentTile(HasInk hasInk) {
    Pattern tile{.width = tileSide, .height = tileSide, .pixels = Buffer(tileSide * tileSide / 8)};
    for (int y = 0; y < tileSide; ++y)
        for (int x = 0; x < tileSide; ++x)
            if (hasInk(x, y))
                setBit(tile.pixels.data(), y * tileSide + x);
    return std::make_shared<const Pattern>(std::move(tile));
}

/// When a pixel gets ink as clustered dots grow, two to each 8 x 8 cell: 0 for the first, 31 for the last.
int dotRank(int x, int y) {
    constexpr std::array<std::array<int, 8>, 4> ranks{{{4, 2, 5, 10, 27, 29, 26, 21},
                                                       {3, 0, 1, 8, 28, 31, 30, 23},
                                                       {9, 6, 7, 12, 22, 25, 24, 19},
                                                       {14, 11, 13, 15, 17, 20, 18, 16}}};
    return ranks[y % 4][(x + y / 4 * 4) % 8];
}

bool hatchHasInk(int number, int x, int y) {
    const auto across = [](int position) { return position == 7 || position == 8; };
    const auto slanting = [](int distance) { return (distance + tileSide + 1) % tileSide <= 2; };
    const bool horizontal = across(y) && (number == 1 || number == 5);
    const bool vertical = across(x) && (number == 2 || number == 5);
    const bool rising = slanting(x + y + 1) && (number == 3 || number == 6);
    const bool falling = slanting(x - y) && (number == 4 || number == 6);
    return horizontal || vertical || rising || falling;
}

} // namespace

PatternPtr shadePattern(int percent) {
    struct Shade {
        int highestPercent;
        PatternPtr tile;
    };
    const auto dotsOf = [](int pixels) { return residentTile([=](int x, int y) { return dotRank(x, y) < pixels; }); };
    static const std::array<Shade, 9> shades{{
        {0, dotsOf(0)},
        {2, residentTile([](int x, int y) { return y % 4 == 0 && x == (y % 8 == 0 ? 0 : 8); })},
        {10, dotsOf(1)},
        {20, dotsOf(4)},
        {35, dotsOf(9)},
        {55, dotsOf(14)},
        {80, dotsOf(23)},
        {99, dotsOf(27)},
        {100, dotsOf(32)},
    }};
    return std::ranges::lower_bound(shades, std::min(percent, 100), {}, &Shade::highestPercent)->tile;
}

PatternPtr hatchPattern(int number) {
    static const auto hatches = [] {
        std::array<PatternPtr, 7> tiles;
        for (int index = 1; index <= 6; ++index)
            tiles[index] = residentTile([index](int x, int y) { return hatchHasInk(index, x, y); });
        return tiles;
    }();
    return number >= 1 && number <= 6 ? hatches[number] : nullptr;
}

DecodedPattern decodePattern(Bytes data, Offset offset) {
    FieldReader reader(data, offset);
    Pattern pattern;
    const int format = reader.number("Format", 1, 0, 255);
    if (format != 0 && format != 1 && format != 20)
        reader.rejectLast("must be 0, 1 or 20");
    pattern.coloured = format == 1;
    reader.annotate(pattern.coloured ? "palette colours" : "foreground colour and white");
    reader.number("Reserved", 1, 0, 255);
    pattern.bitsPerPixel = reader.number("Bits per pixel", 1, 1, pattern.coloured ? 8 : 1);
    if (pattern.bitsPerPixel != 1 && pattern.bitsPerPixel != 8)
        reader.rejectLast("must be 1 or 8");
    reader.number("Reserved", 1, 0, 255);
    pattern.height = reader.number("Height", 2, 1, UINT16_MAX);
    pattern.width = reader.number("Width", 2, 1, UINT16_MAX);
    if (format == 20) {
        pattern.xResolution = reader.number("X resolution", 2, 1, UINT16_MAX);
        pattern.yResolution = reader.number("Y resolution", 2, 1, UINT16_MAX);
        if (pattern.xResolution != pattern.yResolution)
            reader.rejectLast("must equal the X resolution");
    }
    const Bytes image = slice(reader.remainder("Image"), 0, pattern.stride() * pattern.height);
    pattern.pixels.assign(image.begin(), image.end());
    return {std::move(pattern), std::move(reader.fields), std::move(reader.rejection)};
}

} // namespace pcl::pcl5
