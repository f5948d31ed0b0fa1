#include "engine/font/glyph_drawing.h"

#include "engine/font/freetype.h"

#include FT_OUTLINE_H

namespace pcl {
namespace {

constexpr int longestGlyphSide = 4096;

/// A white image that covers `area`, or null if that is empty or too large.
std::shared_ptr<GlyphImage> blankGlyph(const Area& area) {
    if (area.empty() || area.width() > longestGlyphSide || area.height() > longestGlyphSide)
        return nullptr;
    return std::make_shared<GlyphImage>(GlyphImage{Bitmap(area.width(), area.height()), area.left, area.top});
}

Point inPixels(Point point, const GlyphKey& size) {
    return turned({point.x * size.emWidth, point.y * size.emHeight}, size.turns);
}

/// A path in FreeType's form: 1/64 pixel, with Y running up from the bottom left of `area`.
struct ScanOutline {
    ScanOutline(const Path& path, const Area& area) {
        for (const Point point : path.points)
            points.push_back({roundToInt((point.x - area.left) * 64), roundToInt((area.bottom - point.y) * 64)});
        for (const Path::Verb verb : path.verbs) {
            if (verb == Path::Verb::Move)
                endContour();
            if (verb == Path::Verb::Curve)
                tags.insert(tags.end(), 2, FT_CURVE_TAG_CUBIC);
            if (verb != Path::Verb::Close)
                tags.push_back(FT_CURVE_TAG_ON);
        }
        endContour();
    }

    FT_Outline outline() {
        return {
            static_cast<Index>(ends.size()), static_cast<Index>(points.size()), points.data(), tags.data(), ends.data(),
            FT_OUTLINE_SMART_DROPOUTS};
    }

    void endContour() {
        if (!tags.empty())
            ends.push_back(static_cast<Index>(tags.size() - 1));
    }

    // The signs of these types differ between versions of FreeType.
    using Index = decltype(FT_Outline::n_points);
    std::vector<FT_Vector> points;
    std::vector<std::remove_pointer_t<decltype(FT_Outline::tags)>> tags;
    std::vector<Index> ends;
};

} // namespace

void addBox(Path& path, const Box& box) {
    path.moveTo({box.left, box.top});
    path.lineTo({box.right, box.top});
    path.lineTo({box.right, box.bottom});
    path.lineTo({box.left, box.bottom});
    path.close();
}

void addQuadratic(Path& path, Point control, Point to) {
    const Point from = path.points.back();
    path.curveTo(from + (control - from) * (2.0 / 3), to + (control - to) * (2.0 / 3), to);
}

Path emboldened(Path outline, double amount) {
    constexpr double em = 256;
    if (outline.empty() || outline.points.size() > SHRT_MAX)
        return outline;
    for (Point& point : outline.points)
        point = point * em;
    ScanOutline scan(outline, {});
    FT_Outline source = scan.outline();
    FT_Outline_Embolden(&source, roundToInt(amount * em * 64));
    for (std::size_t index = 0; index < scan.points.size(); ++index)
        outline.points[index] =
            Point{static_cast<double>(scan.points[index].x), static_cast<double>(-scan.points[index].y)} *
            (1 / (em * 64));
    return outline;
}

GlyphImagePtr drawOutline(const Path& outline, const GlyphKey& size) {
    if (outline.empty() || outline.points.size() > SHRT_MAX)
        return nullptr;
    Path path = outline;
    for (Point& point : path.points)
        point = inPixels(point, size);
    const Box box = path.bounds();
    const Area area{floorToInt(box.left), floorToInt(box.top), floorToInt(box.right) + 1, floorToInt(box.bottom) + 1};
    const auto image = blankGlyph(area);
    if (!image)
        return nullptr;

    ScanOutline scan(path, area);
    FT_Outline source = scan.outline();
    FT_Bitmap target{};
    target.rows = area.height();
    target.width = area.width();
    target.pitch = static_cast<int>(image->mask.stride());
    target.buffer = image->mask.row(0);
    target.pixel_mode = FT_PIXEL_MODE_MONO;
    const FreeTypeLock freeType;
    return FT_Outline_Get_Bitmap(freeType.library(), &source, &target) == 0 ? image : nullptr;
}

GlyphImagePtr drawBoxes(const std::vector<Box>& boxes, const GlyphKey& size) {
    // The nudge settles which way an edge goes that falls midway between two pixels.
    const auto edge = [](double position) { return roundToInt(position - 1e-6); };
    std::vector<Area> areas;
    Area all;
    for (const Box& box : boxes) {
        const Box pixels = boxBetween(inPixels({box.left, box.top}, size), inPixels({box.right, box.bottom}, size));
        Area area{edge(pixels.left), edge(pixels.top), edge(pixels.right), edge(pixels.bottom)};
        area.right = std::max(area.right, area.left + 1);
        area.bottom = std::max(area.bottom, area.top + 1);
        all = all.united(area);
        areas.push_back(area);
    }
    const auto image = blankGlyph(all);
    if (!image)
        return nullptr;
    for (const Area& area : areas)
        for (int y = area.top; y < area.bottom; ++y)
            fillBits(image->mask.row(y - all.top), area.left - all.left, area.right - all.left);
    return image;
}

} // namespace pcl
