#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace pcl {

/// The figures of one of the LaserJet 4's scalable fonts.
struct HpMetrics {
    /// The figures are in 1/1200 inch for a font of 1587.5 points.
    static constexpr double unitsPerEm = 1587.5 * 1200 / 72;

    std::string_view name;
    int capHeight = 0;
    std::span<const std::uint16_t> keys; ///< Sorted code points; in Symbol and Wingdings, character codes.
    std::span<const std::uint16_t> widths;

    /// In ems. A fixed-pitch font lists only its space.
    std::optional<double> width(char32_t key) const;
};

/// By groff's name for the font, such as "TR". Null if there is none.
const HpMetrics* hpMetrics(std::string_view name);

/// The character with this number in HP's Master Symbol List, or 0.
char16_t unicodeOfMsl(std::uint16_t number);
std::optional<std::uint16_t> mslOfUnicode(char32_t character);

} // namespace pcl
