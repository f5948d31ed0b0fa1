#pragma once

#include "engine/export/page_image.h"
#include "engine/platform/output_file.h"

struct tiff;

namespace pcl {

/// A TIFF of one or more pages: Group 4 for mono, Deflate for colour.
class TiffFile {
public:
    explicit TiffFile(const std::filesystem::path& path);

    void add(const PageImage& picture);
    void commit();

private:
    void require(bool succeeded) const;

    std::filesystem::path path_;
    OutputFile file_;
    std::string complaint_;
    std::unique_ptr<tiff, void (*)(tiff*)> tiff_;
};

} // namespace pcl
