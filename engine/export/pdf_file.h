#pragma once

#include "engine/export/pdf_page.h"
#include "engine/platform/output_file.h"

namespace pcl {

/// A PDF of one or more pages. cairo is not used for it, as it would need each page whole at four bytes a pixel.
class PdfFile {
public:
    explicit PdfFile(const std::filesystem::path& path);

    void add(const PdfPage& page);
    void commit();

private:
    void write(Bytes bytes);
    std::size_t addObject(const std::string& body);
    std::size_t addStream(const std::string& keys, Bytes data);

    OutputFile file_;
    std::uint64_t written_ = 0;
    std::vector<std::uint64_t> offsets_{0}; ///< Of objects 1 and on. The first, the list of pages, is written last.
    std::vector<std::string> pages_;
};

} // namespace pcl
