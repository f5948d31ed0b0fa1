#pragma once

#include <cstdint>

namespace pcl {

struct Rgb {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    bool operator==(const Rgb&) const = default;
};
static_assert(sizeof(Rgb) == 3, "rows of Rgb are written to files as they are");

constexpr Rgb black{0, 0, 0};
constexpr Rgb white{255, 255, 255};

constexpr bool isBlackOrWhite(Rgb colour) {
    return colour == black || colour == white;
}

/// The colour whose red, green and blue are on where bits 0, 1 and 2 are.
constexpr Rgb primaryMix(unsigned bits) {
    const auto level = [bits](unsigned bit) { return static_cast<std::uint8_t>((bits & bit) != 0 ? 255 : 0); };
    return {level(1), level(2), level(4)};
}

/// Brightness with the NTSC weights, which PCL uses for monochrome printing.
constexpr std::uint8_t luminance(Rgb colour) {
    return static_cast<std::uint8_t>((colour.red * 30 + colour.green * 59 + colour.blue * 11 + 50) / 100);
}

} // namespace pcl
