#pragma once

#include "engine/export/pdf/pdf_fonts.h"
#include "engine/export/pdf/pdf_inks.h"
#include "engine/render/options.h"

namespace pcl {

/// A PDF whose pages are glyphs, paths and images, as the marks are. The options' resolution is that of the thinnest
/// line, and of the areas that have to be pictures.
class VectorPdf {
public:
    explicit VectorPdf(const std::filesystem::path& path) : file_(path) {}

    void add(const Page& page, const RenderOptions& options);
    void commit();

private:
    PdfFile file_;
    PdfFonts fonts_{file_};
    PdfInks inks_{file_};
};

} // namespace pcl
