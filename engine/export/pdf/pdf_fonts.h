// Type 3 fonts, after ISO 32000-1, 9.6.5.

#pragma once

#include "engine/export/pdf/pdf_content.h"
#include "engine/page/marks.h"

#include <tuple>

namespace pcl {

/// The glyphs of a whole file. They are told apart by their shapes, not by their faces: a soft font is another face
/// after each character that is added to it, and each job of a spool file downloads its fonts again.
class PdfFonts {
public:
    explicit PdfFonts(PdfFile& file) : file_(file) {}

    /// Without `shown`, the glyph has no ink, but can still be searched for and copied.
    PdfGlyph glyphFor(const TextShape& text, const PlacedGlyph& placed, bool shown);
    /// Must be called before the faces that it has been given are destroyed.
    void forgetFaces() { ofFaces_.clear(); }
    /// Writes the last font.
    void finish();

private:
    /// The one that is being filled.
    struct Font {
        PdfFile::Object object = 0;
        std::u32string characters;
        std::string widths;
        std::string names;
        std::string procedures;
        Box bounds;
    };

    PdfGlyph add(const std::string& procedure, char32_t character, int width, const Box& bounds);

    PdfFile& file_;
    Font font_;
    std::map<std::pair<std::string, char32_t>, PdfGlyph> ofShapes_;
    std::map<std::tuple<const Face*, std::uint32_t, char32_t, int, double>, PdfGlyph> ofFaces_;
};

} // namespace pcl
