#pragma once

#include "engine/page/marks.h"
#include "engine/render/paths/stroke_corner.h"

namespace pcl {

/// Draws a small filled polygon with its border in one go. The pixels are those that it gets a strip at a time, but
/// artwork has such polygons by the thousand, and cutting each into strips takes as long as filling it.
class SmallPolygon {
public:
    /// False, with nothing drawn, if the shape is not of that kind.
    bool draw(const PathShape& shape, const Stroke& border, double scale, Area area, Area window,
              ScanConverter& converter);

private:
    static constexpr std::size_t mostPoints = 30;
    using Segments = std::uint32_t; ///< A bit for each.

    /// Where a side of a segment starts or ends: if its neighbour is cut off, and if it is not.
    using Ends = std::array<Point, 2>;

    struct Segment {
        Point from;
        double level = 0; ///< Of its start, before that is put on the grid.
        Heading heading;
        std::array<Ends, 2> starts; ///< By side.
        std::array<Ends, 2> ends;
    };

    bool take(const Path& path, double scale);
    Segments near(int top, double reach) const;
    void addCorners(const Stroke& border, ScanConverter& converter);
    void addSides(Segments kept, Area rows, ScanConverter& converter) const;

    /// A border goes over its first segment again, so that the last corner is joined too.
    std::array<Segment, mostPoints + 2> segments_;
    std::size_t count_ = 0; ///< Without the repeated one.
    Segments slanted_ = 0;
};

} // namespace pcl
