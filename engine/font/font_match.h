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

/// Leaves out the symbol set, which comes first, and decides which fonts are compared at all.
Misfit misfitOf(const FontTraits& font, bool resident, const FontRequest& request);

} // namespace pcl
