#pragma once

#include "engine/font/font.h"

#include <compare>

namespace pcl {

/// How far a font is from a request, in HP's order of attributes. The least wins.
struct Misfit {
    bool spacing = false;
    double pitch = 0;
    double height = 0;
    bool style = false;
    int weight = 0;
    int family = 0;
    bool resident = false;
    bool scalable = false;

    auto operator<=>(const Misfit&) const = default;
};

/// The top four bits of a typeface's number name its vendor, and the rest its design.
constexpr bool isSameDesign(int family, int other) {
    return ((family ^ other) & 0xFFF) == 0;
}

/// Leaves out the symbol set, which comes first, and decides which fonts are compared at all.
Misfit misfitOf(const FontTraits& font, bool resident, const FontRequest& request);

} // namespace pcl
