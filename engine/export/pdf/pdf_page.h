#pragma once

#include "engine/export/page_image.h"
#include "engine/export/pdf/pdf_file.h"

namespace pcl {

/// A page for a PDF: its picture, with its text laid over it unseen, so that the text can be searched and copied.
struct PdfPage {
    /// The text is set in Courier, whose printable codes each of these lists gives new meanings.
    using Alphabet = std::u32string;
    static constexpr int firstCode = 33;

    void addTo(PdfFile& file) const;

    Point size; ///< In points.
    std::string imageKeys;
    Buffer image;
    std::string content;
    std::vector<Alphabet> alphabets;
};

PdfPage makePdfPage(const PageImage& picture);

} // namespace pcl
