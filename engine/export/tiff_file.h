#pragma once

#include "engine/export/page_image.h"
#include "engine/platform/output_file.h"

#include <memory>

namespace pcl {

/// A TIFF of one or more pages: Group 4 for mono, Deflate for colour. Fewer programs read BigTIFF, so the file becomes
/// one only when the next page might not fit into what classic TIFF can address.
class TiffFile {
public:
    explicit TiffFile(std::filesystem::path path, std::uint64_t classicLimit = UINT32_MAX);
    ~TiffFile();

    void add(const PageImage& picture);
    void commit();

private:
    struct Draft;

    void becomeBig();

    std::filesystem::path path_;
    std::uint64_t classicLimit_;
    std::unique_ptr<Draft> draft_;
    int pages_ = 0;
};

} // namespace pcl
