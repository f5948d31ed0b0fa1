#include "engine/export/pdf/pdf_fonts.h"

#include <fmt/core.h>

namespace pcl {
namespace {

constexpr double unitsPerEm = 1000;
constexpr char32_t unknownCharacter = 0xFFFD;

std::string cornersOf(const Box& box) {
    return pdfNumber(box.left) + pdfNumber(box.top) + pdfNumber(box.right) + pdfNumber(box.bottom);
}

std::string procedureOf(const Path& outline, int width, const Box& bounds) {
    return fmt::format("{} 0 {}d1\n{}{}", width, cornersOf(bounds), pdfPath(outline), outline.empty() ? "" : "f");
}

} // namespace

PdfGlyph PdfFonts::glyphFor(const TextShape& text, const PlacedGlyph& placed, bool shown) {
    constexpr int widest = 100'000;
    const int width = std::clamp(roundToInt(placed.advance / text.emWidth * unitsPerEm), 0, widest);
    const char32_t character = placed.character == 0 ? unknownCharacter : placed.character;
    PdfGlyph& glyph =
        ofFaces_[{shown ? text.face.get() : nullptr, placed.glyph, character, width, text.emWidth / text.emHeight}];
    if (glyph.font != 0)
        return glyph;
    Path outline = shown ? text.face->outline(placed.glyph) : Path{};
    for (Point& point : outline.points) {
        // A face may have its glyphs at an angle. A reader follows the text only if the matrix has that angle instead.
        const Point level = alongBaseline({point.x * text.emWidth, point.y * text.emHeight}, text.baseline);
        point = Point{level.x / text.emWidth, -level.y / text.emHeight} * unitsPerEm;
    }
    const Box bounds = outline.bounds().grown(outline.empty() ? 0 : 1);
    const auto [entry, isNew] = ofShapes_.try_emplace({procedureOf(outline, width, bounds), character});
    if (isNew)
        entry->second = add(entry->first.first, character, width, bounds);
    return glyph = entry->second;
}

PdfGlyph PdfFonts::add(const std::string& procedure, char32_t character, int width, const Box& bounds) {
    if (font_.characters.size() > UINT8_MAX)
        finish();
    if (font_.object == 0) {
        // poppler takes a Type 3 font's first glyph to be half an em wide, and parts words by the size that follows.
        constexpr int halfEm = 500;
        font_.object = file_.reserve();
        font_.bounds = Box{}.grown(1); // The box of a glyph without ink is its origin, and must lie in the font's.
        add(procedureOf({}, halfEm, {}), U' ', halfEm, {});
    }
    const std::size_t code = font_.characters.size();
    constexpr std::size_t worthCompressing = 128;
    const PdfFile::Object stream = procedure.size() < worthCompressing ? file_.addStream("", asBytes(procedure))
                                                                       : file_.addCompressed("", procedure);
    font_.characters += character;
    font_.widths += pdfNumber(width);
    font_.names += fmt::format("/g{}", code);
    font_.procedures += fmt::format("/g{} {} 0 R\n", code, stream);
    font_.bounds = font_.bounds.united(bounds);
    return {font_.object, static_cast<std::uint8_t>(code), width};
}

void PdfFonts::finish() {
    if (font_.object == 0)
        return;
    const PdfFile::Object characters = file_.addCompressed("", unicodeMap(font_.characters, 0));
    file_.define(
        font_.object,
        fmt::format("/Type /Font /Subtype /Type3 /FontBBox [{}] /FontMatrix [0.001 0 0 0.001 0 0] /FirstChar 0 "
                    "/LastChar {} /Widths [{}] /Encoding << /Differences [0 {}] >> /CharProcs << {}>> "
                    "/Resources << >> /ToUnicode {} 0 R",
                    cornersOf(font_.bounds), font_.characters.size() - 1, font_.widths, font_.names, font_.procedures,
                    characters));
    font_ = {};
}

} // namespace pcl
