#pragma once

#include "engine/analyse/comparison/darkness.h"

// Finds where a picture lies on a print of it. The edges of text and shapes show as steps in a profile, whatever the
// halftone, so the profiles suggest a few places, and the pixels choose among those.
namespace pcl {

/// How a picture is to be laid on a print.
struct Layout {
    Point scale{1, 1}; ///< The print's pixels for each of the picture's, before it is turned.
    int turns = 0;
};

/// The one of `layouts` under which the two are most alike. The first wins unless another is clearly better.
Layout likeliestLayout(const Darkness& print, const Darkness& picture, std::span<const Layout> layouts);

/// The picture, scaled and turned.
Bitmap laidOut(Bitmap picture, const Layout& layout);

struct Shift {
    int x = 0;
    int y = 0;

    bool operator==(const Shift&) const = default;
};

/// Where the picture's corner lies on the print, when they have the same scale.
Shift likeliestShift(const Darkness& print, const Darkness& picture);

} // namespace pcl
