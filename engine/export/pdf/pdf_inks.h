// Colours and tiling patterns, after ISO 32000-1, 8.6 and 8.7.3.

#pragma once

#include "engine/export/pdf/paint_effect.h"
#include "engine/export/pdf/pdf_content.h"

namespace pcl {

/// Turns paints into colours, and into patterns that the pages of a file share.
class PdfInks {
public:
    explicit PdfInks(PdfFile& file) : file_(file) {}

    /// `placement` takes the sheet to the page's own units, in which patterns are placed. `scale` is pixels of the page
    /// to the unit of the sheet.
    void startPage(const Affine& placement, double scale);

    enum class Use : std::uint8_t { Fill, Stroke };
    /// Makes the content paint as `paint` does such a source. False when that would change nothing.
    bool select(const Paint& paint, Texture::Texel source, Use use, PdfContent& content);

private:
    PdfFile::Object patternFor(const Paint& paint, Texture::Texel source);
    PdfFile::Object addPattern(const Paint& paint, Texture::Texel source, const std::string& matrix);

    PdfFile& file_;
    Affine placement_;
    double scale_ = 1;
    /// A driver sends the same cell again for each polygon, so patterns are numbered by their pixels.
    std::map<std::string, std::size_t> cells_;
    std::map<const Pattern*, std::size_t> cellsOfPage_;
    std::map<std::string, PdfFile::Object> patterns_;
};

} // namespace pcl
