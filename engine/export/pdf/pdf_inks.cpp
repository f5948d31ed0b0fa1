#include "engine/export/pdf/pdf_inks.h"

#include "engine/export/deflated_rows.h"
#include "engine/render/projection.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::string colourOperator(Rgb colour, PdfInks::Use use) {
    const bool fills = use == PdfInks::Use::Fill;
    // A little is added, since some readers round down on the way back to a byte.
    const auto level = [](int value) { return pdfNumber(value == 0 ? 0 : std::min((value + 0.2) / 255, 1.0), 4); };
    if (colour.red == colour.green && colour.red == colour.blue)
        return level(colour.red) + (fills ? "g " : "G ");
    return level(colour.red) + level(colour.green) + level(colour.blue) + (fills ? "rg " : "RG ");
}

/// All that decides the colours of a pattern's texels.
std::string coloursOf(const Paint& paint) {
    std::string colours(asText(Buffer{paint.foreground.red, paint.foreground.green, paint.foreground.blue}));
    if (!paint.pattern->coloured || paint.pattern->bitsPerPixel > 8)
        return colours;
    for (const Rgb entry : paint.palette->entries) {
        const Rgb colour = paint.palette->correction.applied(entry);
        const std::uint8_t clear = entry == paint.palette->correction.clearColour() ? 1 : 0;
        colours += asText(std::array{colour.red, colour.green, colour.blue, clear});
    }
    return colours;
}

/// A pattern's tile, with its effect on the page.
struct PaintedCell {
    PaintedCell(const Paint& paint, Texture::Texel source) {
        // Readers scale a tile to whole pixels of the screen, which would make a small one much darker or lighter.
        constexpr int shortestSide = 128;
        const auto repeated = [](int side) { return (shortestSide + side - 1) / side * side; };
        const Pattern& pattern = *paint.pattern;
        colours.reset(repeated(pattern.width), repeated(pattern.height), Depth::Rgb);
        painted.reset(colours.width(), colours.height(), Depth::Mono);
        Paint upright = paint;
        upright.patternFrame = {};
        const Texture texture(upright, 1);
        for (int y = 0; y < pattern.height; ++y)
            for (int x = 0; x < pattern.width; ++x)
                put(effectOf(paint, source, texture.texelAt(x, y)), x, y, pattern);
    }

    void put(PaintEffect effect, int firstX, int firstY, const Pattern& pattern) {
        hasHoles = hasHoles || !effect.paints();
        if (effect.paints()) {
            manyColours = manyColours || (colour && colour != effect.colour);
            colour = effect.colour;
        }
        for (int y = firstY; y < colours.height(); y += pattern.height) {
            for (int x = firstX; x < colours.width(); x += pattern.width) {
                // Readers shrink an image apart from its mask, so white in the holes would pale the rest.
                colours.setPixel(x, y, colour.value_or(white));
                painted.setPixel(x, y, effect.paints() ? black : white);
            }
        }
    }

    Bitmap colours;
    Bitmap painted;
    std::optional<Rgb> colour; ///< One of those that it paints.
    bool manyColours = false;
    bool hasHoles = false;
};

} // namespace

void PdfInks::startPage(const Affine& placement, double scale) {
    placement_ = placement;
    scale_ = scale;
    cellsOfPage_.clear();
}

bool PdfInks::select(const Paint& paint, Texture::Texel source, Use use, PdfContent& content) {
    const auto setting = use == Use::Fill ? PdfContent::Setting::Fill : PdfContent::Setting::Stroke;
    if (!paint.pattern) {
        const PaintEffect effect = effectOf(paint, source);
        if (effect.paints())
            content.set(setting, colourOperator(effect.colour, use));
        return effect.paints();
    }
    const PdfFile::Object pattern = patternFor(paint, source);
    if (pattern == 0)
        return false;
    const std::string name = content.nameOf(PdfContent::Resource::Pattern, pattern);
    content.set(setting, use == Use::Fill ? "/Pattern cs " + name + "scn " : "/Pattern CS " + name + "SCN ");
    return true;
}

/// 0 for one that paints nothing.
PdfFile::Object PdfInks::patternFor(const Paint& paint, Texture::Texel source) {
    const Pattern& pattern = *paint.pattern;
    const auto [cell, isNewHere] = cellsOfPage_.try_emplace(&pattern);
    if (isNewHere) {
        const std::string pixels = fmt::format("{} {} {} {} {}", pattern.width, pattern.height, pattern.bitsPerPixel,
                                               pattern.coloured, asText(pattern.pixels));
        cell->second = cells_.try_emplace(pixels, cells_.size()).first->second;
    }
    const Frame frame = inPixels(paint.patternFrame, scale_);
    const Affine onSheet{frame.origin * (1 / scale_), turned({inch / pattern.xResolution, 0}, frame.turns),
                         turned({0, inch / pattern.yResolution}, frame.turns)};
    const std::string matrix = pdfMatrix(placement_.after(onSheet), 7);
    const auto [entry, isNew] = patterns_.try_emplace(
        fmt::format("{} {}{} {} {} {} {} {}", cell->second, matrix, paint.operation, paint.sourceOpaque,
                    paint.patternOpaque, paint.grey, source.ink, coloursOf(paint)));
    if (isNew)
        entry->second = addPattern(paint, source, matrix);
    return entry->second;
}

PdfFile::Object PdfInks::addPattern(const Paint& paint, Texture::Texel source, const std::string& matrix) {
    const PaintedCell cell(paint, source);
    if (!cell.colour)
        return 0;
    const int width = cell.colours.width();
    const int height = cell.colours.height();
    PdfFile::Object image = 0;
    if (cell.hasHoles || !cell.manyColours)
        image = file_.addImage(imageKeys(width, height, PdfSamples::Stencil), deflatedRows(cell.painted));
    if (cell.manyColours)
        image = file_.addImage(imageKeys(width, height, PdfSamples::Colours) +
                                   (cell.hasHoles ? fmt::format(" /Mask {} 0 R", image) : ""),
                               deflatedRows(cell.colours));
    PdfContent content;
    content.add(colourOperator(*cell.colour, Use::Fill));
    content.addImage(image, {}, cell.colours.area());
    return file_.addStream(fmt::format("/Type /Pattern /PatternType 1 /PaintType 1 /TilingType 2 /BBox [0 0 {0} {1}] "
                                       "/XStep {0} /YStep {1} /Matrix [{2}] /Resources << {3}>>",
                                       width, height, matrix, content.resources()),
                           asBytes(content.operators()));
}

} // namespace pcl
