#include "engine/font/downloaded/truetype_glyph.h"

#include "engine/font/glyph_drawing.h"

namespace pcl {
namespace {

constexpr std::size_t glyphHeaderBytes = 10;

struct ContourPoint {
    Point position;
    std::uint8_t flags = 0;
    bool endsContour = false;

    bool onCurve() const { return (flags & 1) != 0; }
};

using ContourPoints = std::vector<ContourPoint>;

/// Reads a glyph and its components, within one budget of work for them all.
class GlyphReader {
public:
    explicit GlyphReader(const GlyphSource& components) : components_(components) {}

    bool read(Bytes glyph, ContourPoints& points, int depth = 0) {
        constexpr int deepestComponent = 8;
        if (glyph.empty())
            return true;
        if (glyph.size() < glyphHeaderBytes || depth > deepestComponent)
            return false;
        return isCompositeGlyph(glyph) ? readComposite(glyph, points, depth) : readSimple(glyph, points);
    }

private:
    bool readSimple(Bytes glyph, ContourPoints& points) {
        constexpr int repeats = 8;
        std::size_t at = glyphHeaderBytes;
        for (int contours = readS16(glyph, 0); contours > 0; --contours, at += 2) {
            const std::size_t count = readU16(glyph, at) + 1U;
            if (count < points.size() || count > pointsLeft_ || at >= glyph.size())
                return false;
            points.resize(count);
            points.back().endsContour = true;
        }
        if (points.empty())
            return true;
        pointsLeft_ -= points.size();
        at += 2U + readU16(glyph, at);
        for (std::size_t index = 0; index < points.size();) {
            const std::uint8_t flags = readU8(glyph, at++);
            for (int count = 1 + ((flags & repeats) != 0 ? readU8(glyph, at++) : 0); count > 0 && index < points.size();
                 --count)
                points[index++].flags = flags;
        }
        readCoordinates(glyph, at, points, &Point::x, 0x02, 0x10);
        readCoordinates(glyph, at, points, &Point::y, 0x04, 0x20);
        return at <= glyph.size();
    }

    static void readCoordinates(Bytes glyph, std::size_t& at, ContourPoints& points, double Point::* axis, int isShort,
                                int sameOrPositive) {
        double value = 0;
        for (ContourPoint& point : points) {
            if ((point.flags & isShort) != 0) {
                value += readU8(glyph, at++) * ((point.flags & sameOrPositive) != 0 ? 1 : -1);
            } else if ((point.flags & sameOrPositive) == 0) {
                value += readS16(glyph, at);
                at += 2;
            }
            point.position.*axis = value;
        }
    }

    bool readComposite(Bytes glyph, ContourPoints& points, int depth) {
        constexpr int wordArguments = 0x01;
        constexpr int argumentsAreOffsets = 0x02;
        constexpr int moreComponents = 0x20;
        std::size_t at = glyphHeaderBytes;
        for (int flags = moreComponents; (flags & moreComponents) != 0;) {
            flags = readU16(glyph, at);
            ContourPoints part;
            if (--componentsLeft_ < 0 || !read(components_(readU16(glyph, at + 2)), part, depth + 1))
                return false;
            const bool words = (flags & wordArguments) != 0;
            const std::uint16_t first = words ? readU16(glyph, at + 4) : readU8(glyph, at + 4);
            const std::uint16_t second = words ? readU16(glyph, at + 6) : readU8(glyph, at + 5);
            at += words ? 8 : 6;
            transform(part, glyph, at, flags);

            const auto offset = [words](std::uint16_t value) -> double {
                return words ? static_cast<std::int16_t>(value) : static_cast<std::int8_t>(value);
            };
            Point shift;
            if ((flags & argumentsAreOffsets) != 0)
                shift = {offset(first), offset(second)};
            else if (first < points.size() && second < part.size())
                shift = points[first].position - part[second].position;
            for (const ContourPoint& point : part)
                points.push_back({point.position + shift, point.flags, point.endsContour});
        }
        return at <= glyph.size();
    }

    static void transform(ContourPoints& points, Bytes glyph, std::size_t& at, int flags) {
        constexpr int oneScale = 0x08;
        constexpr int twoScales = 0x40;
        constexpr int matrix = 0x80;
        const auto next = [&] { return readS16(glyph, (at += 2) - 2) / 16384.0; };
        Point xAxis{1, 0};
        Point yAxis{0, 1};
        if ((flags & oneScale) != 0) {
            xAxis.x = yAxis.y = next();
        } else if ((flags & twoScales) != 0) {
            xAxis.x = next();
            yAxis.y = next();
        } else if ((flags & matrix) != 0) {
            xAxis = {next(), next()};
            yAxis = {next(), next()};
        }
        for (ContourPoint& point : points)
            point.position = xAxis * point.position.x + yAxis * point.position.y;
    }

    const GlyphSource& components_;
    std::size_t pointsLeft_ = 10'000;
    int componentsLeft_ = 256;
};

/// Between two control points lies a point on the curve, midway, that the data leaves out.
void addContour(Path& path, std::span<const ContourPoint> contour) {
    const auto onCurveTowards = [](const ContourPoint& from, const ContourPoint& to) {
        return to.onCurve() ? to.position : (from.position + to.position) * 0.5;
    };
    path.moveTo(contour.front().onCurve() ? contour.front().position : onCurveTowards(contour.front(), contour.back()));
    for (std::size_t index = 0; index < contour.size(); ++index) {
        const ContourPoint& point = contour[index];
        if (!point.onCurve())
            addQuadratic(path, point.position, onCurveTowards(point, contour[(index + 1) % contour.size()]));
        else if (point.position != path.points.back())
            path.lineTo(point.position);
    }
    path.close();
}

} // namespace

Path trueTypeOutline(Bytes glyph, const GlyphSource& components) {
    ContourPoints points;
    Path path;
    if (!GlyphReader(components).read(glyph, points))
        return path;
    std::size_t start = 0;
    for (std::size_t end = 1; end <= points.size(); ++end) {
        if (!points[end - 1].endsContour)
            continue;
        if (end - start > 1)
            addContour(path, std::span(points).subspan(start, end - start));
        start = end;
    }
    return path;
}

bool isSoundGlyph(Bytes glyph) {
    ContourPoints points;
    const GlyphSource none = [](std::uint16_t) { return Buffer(); };
    return GlyphReader(none).read(glyph, points);
}

} // namespace pcl
