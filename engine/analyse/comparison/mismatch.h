#pragma once

#include "engine/analyse/comparison/registration.h"

// Finds where a print departs from the picture that it was made from.
namespace pcl {

/// A picture on a print. Past its edges it is white.
struct Overlay {
    const Bitmap& print;
    const Bitmap& picture;
    Shift shift;

    Rgb wanted(int x, int y) const {
        return picture.area().contains(x - shift.x, y - shift.y) ? picture.pixel(x - shift.x, y - shift.y) : white;
    }
    /// Whether both leave a line of the print white.
    bool isBlank(int y) const;
};

struct Mismatch {
    struct Line {
        int y = 0;
        int x = 0; ///< The first pixel that is wrong.
    };

    std::vector<Line> lines; ///< From the top down.
    std::uint64_t pixels = 0;
    Area area;

    void add(int left, int right, int y);
};

struct PixelMismatch : Mismatch {
    /// Pixels of the picture, and how many of them the print has otherwise.
    struct Share {
        std::uint64_t all = 0;
        std::uint64_t wrong = 0;

        double part() const { return all == 0 ? 0 : static_cast<double>(wrong) / static_cast<double>(all); }
    };

    Share inked;
    Share shades;          ///< What no mix of the print's inks gives at full strength.
    bool coloured = false; ///< The picture has more than greys.
};

/// Pixel by pixel, but for the last bit or two of a colour, which some methods drop.
PixelMismatch pixelMismatch(const Overlay& overlay);

/// By the mean colour of squares of `side` pixels. Drivers change tones as they like, so it learns from the page how
/// each colour is printed, and finds the squares that stand out from that.
Mismatch toneMismatch(const Overlay& overlay, int side);

} // namespace pcl
