#include "engine/languages/pcl5/hpgl/figures/hatching.h"

#include <limits>

namespace pcl::pcl5::hpgl {

double Hatching::crossings(const Figure& area) const {
    double count = 0;
    for (const Polyline& outline : area)
        for (std::size_t index = 0; index < outline.points.size(); ++index)
            count += std::abs(std::ceil(lineAt(outline.after(index))) - std::ceil(lineAt(outline.points[index])));
    return count;
}

Figure Hatching::linesIn(const Figure& area, bool evenOdd) const {
    struct Crossing {
        double line;
        double along;
        int winding;
    };
    std::vector<Crossing> found;
    for (const Polyline& outline : area) {
        for (std::size_t index = 0; index < outline.points.size(); ++index) {
            const Point from = outline.points[index];
            const Point to = outline.after(index);
            const double start = lineAt(from);
            const double end = lineAt(to);
            const double first = std::ceil(std::min(start, end));
            for (int passed = 0; first + passed < std::max(start, end); ++passed) {
                const Point point = from + (to - from) * ((first + passed - start) / (end - start));
                found.push_back({first + passed, dot(point - anchor, direction), end > start ? 1 : -1});
            }
        }
    }
    std::ranges::sort(found, {}, [](const Crossing& crossing) { return std::pair(crossing.line, crossing.along); });

    const Affine place{anchor, direction, normalOf(direction) * spacing};
    const auto isInside = [evenOdd](int winding) { return evenOdd ? winding % 2 != 0 : winding != 0; };
    Figure lines;
    int winding = 0;
    for (const Crossing& crossing : found) {
        const bool wasInside = isInside(winding);
        winding += crossing.winding;
        if (!wasInside)
            lines.push_back({{place(Point{crossing.along, crossing.line})}});
        else if (!isInside(winding))
            lines.back().points.push_back(place(Point{crossing.along, crossing.line}));
    }
    return lines;
}

Stretch Hatching::rangeOver(const Figure& area) const {
    Stretch range{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
    for (const Polyline& outline : area)
        for (const Point point : outline.points)
            range = {std::min(range.from, std::floor(lineAt(point))), std::max(range.to, std::ceil(lineAt(point)))};
    return range;
}

Figure Hatching::stripesIn(const Figure& area, double width) const {
    const Point across = normalOf(direction);
    const Stretch range = rangeOver(area);
    Figure stripes;
    for (int passed = 0; range.from + passed <= range.to; ++passed) {
        const double middle = dot(anchor, across) + (range.from + passed) * spacing;
        for (const Polyline& outline : area) {
            Points stripe = cutAt(cutAt(outline.points, across, middle + width / 2), across * -1, width / 2 - middle);
            if (!stripe.empty())
                stripes.push_back({std::move(stripe), true});
        }
    }
    return stripes;
}

} // namespace pcl::pcl5::hpgl
