#include "engine/render/previews.h"

#include "engine/render/bit_blit.h"
#include "engine/render/compositing/texture.h"
#include "engine/render/shrink.h"

namespace pcl {
namespace {

constexpr int cellsAcross = 16;

Bitmap sheetOfCells(std::size_t count, int side, Depth depth) {
    return {cellsAcross * side, std::max(static_cast<int>(count + cellsAcross - 1) / cellsAcross, 1) * side, depth};
}

Area cellAt(std::size_t index, int side) {
    return Area{0, 0, side, side}.moved(static_cast<int>(index % cellsAcross) * side,
                                        static_cast<int>(index / cellsAcross) * side);
}

} // namespace

Bitmap glyphSheet(std::span<const ListedGlyph> all) {
    constexpr std::size_t mostGlyphs = 1024;
    constexpr int fineness = 3;
    constexpr int side = 30 * fineness;
    const auto glyphs = all.first(std::min(all.size(), mostGlyphs));
    Box extent;
    for (const ListedGlyph& glyph : glyphs)
        extent = glyph.face ? extent.united(glyph.face->bounds(glyph.glyph)) : extent;
    const double em = 0.92 * side / std::max({extent.width(), extent.height(), 1e-3});
    Bitmap sheet = sheetOfCells(glyphs.size(), side, Depth::Mono);
    for (std::size_t index = 0; index < glyphs.size(); ++index) {
        const auto image = glyphs[index].face ? glyphs[index].face->image(glyphs[index].glyph, em, em, 0) : nullptr;
        if (!image)
            continue;
        const Area cell = cellAt(index, side);
        const Area place = image->mask.area().moved(cell.left + (side - image->mask.width()) / 2,
                                                    cell.top + roundToInt(0.04 * side - extent.top * em) + image->top);
        if (const Area part = place.intersected(cell); !part.empty())
            orArea(sheet, part, image->mask, part.left - place.left, part.top - place.top);
    }
    return shrunk(sheet, fineness);
}

Bitmap patternPicture(const PatternPtr& pattern, const Shared<Palette>& palette) {
    constexpr int largest = 1024;
    const Paint paint{.pattern = pattern, .palette = palette};
    const Texture texture(paint, pattern->xResolution / inch);
    Bitmap picture(std::min(pattern->width, largest), std::min(pattern->height, largest), Depth::Rgb);
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            picture.setPixel(x, y, texture.at(x, y).colour);
    return picture;
}

Bitmap swatches(const Palette& palette) {
    constexpr int side = 24;
    constexpr Rgb border{128, 128, 128};
    Bitmap sheet = sheetOfCells(palette.entries.size(), side, Depth::Rgb);
    for (std::size_t index = 0; index < palette.entries.size(); ++index) {
        const Area cell = cellAt(index, side).grown(-1);
        for (int y = cell.top; y < cell.bottom; ++y)
            for (int x = cell.left; x < cell.right; ++x)
                sheet.setPixel(x, y, cell.grown(-1).contains(x, y) ? palette.entries[index] : border);
    }
    return sheet;
}

} // namespace pcl
