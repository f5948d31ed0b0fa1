#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Maps between the sheet and the pixels of a picture of it.
class Projection {
public:
    /// An upright picture is turned for reading; otherwise it shows the sheet as it is fed.
    Projection(const Page& page, double dpi, bool upright);

    double dpi() const { return dpi_; }
    /// Quarter turns, counter-clockwise, from the sheet to the picture.
    int turns() const { return -frame_.turns & 3; }
    Area extent() const { return extent_; }

    Point toPicture(Point sheet) const { return frame_.fromSheet(sheet * (dpi_ / inch)); }
    Point toSheet(Point picture) const { return frame_.toSheet(picture) * (inch / dpi_); }
    Box toPicture(const Box& sheet) const {
        return boxBetween(toPicture(Point{sheet.left, sheet.top}), toPicture(Point{sheet.right, sheet.bottom}));
    }
    /// All the pixels that a box on the sheet may touch.
    Area pixelsOf(const Box& sheet) const;
    /// The same pixels in a picture that is not turned.
    Area unturned(Area picture) const;

private:
    double dpi_;
    Frame frame_;
    Area extent_;
};

inline Box toBox(Area area) {
    return area.as<double>();
}

// In these, `scale` turns the units of the box or frame into pixels.

inline Area nearestPixels(const Box& box, double scale = 1) {
    return {roundToInt(box.left * scale), roundToInt(box.top * scale), roundToInt(box.right * scale),
            roundToInt(box.bottom * scale)};
}
/// All the pixels that a mark with these bounds may touch.
Area pixelsAround(const Box& box, double scale);
/// A printer starts raster and patterns on a whole pixel.
Frame inPixels(const Frame& frame, double scale);

/// The page's highest resolution, and 300 at least.
int defaultResolution(const Page& page);

} // namespace pcl
