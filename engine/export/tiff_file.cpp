#include "engine/export/tiff_file.h"

#include "engine/base/text.h"

#include <fmt/core.h>
#include <tiffio.h>

#include <cerrno>
#include <system_error>

namespace pcl {
namespace {

int keepComplaint(TIFF* /*tiff*/, void* complaint, const char* /*module*/, const char* /*format*/, va_list /*values*/) {
    auto& kept = *static_cast<std::string*>(complaint);
    if (kept.empty() && errno != 0)
        kept = std::generic_category().message(errno);
    return 1;
}

} // namespace

// TIFFCleanup leaves the descriptor open, which is the output file's to close.
TiffFile::TiffFile(const std::filesystem::path& path) : path_(path), file_(path), tiff_(nullptr, TIFFCleanup) {
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                   TIFFOpenOptionsFree);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepComplaint, &complaint_);
    tiff_.reset(TIFFFdOpenExt(file_.descriptor(), "page", "w", options.get()));
    require(tiff_ != nullptr);
}

void TiffFile::require(bool succeeded) const {
    if (!succeeded)
        throw Failure(fmt::format("cannot write {}: {}", displayable(path_.string()),
                                  complaint_.empty() ? "the TIFF library failed" : complaint_));
}

void TiffFile::add(const PageImage& picture) {
    constexpr int rowsPerColourStrip = 128;
    constexpr int quickDeflate = 1;
    TIFF* out = tiff_.get();
    const bool mono = picture.depth == Depth::Mono;
    TIFFSetField(out, TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
    TIFFSetField(out, TIFFTAG_IMAGEWIDTH, picture.width());
    TIFFSetField(out, TIFFTAG_IMAGELENGTH, picture.height());
    TIFFSetField(out, TIFFTAG_BITSPERSAMPLE, mono ? 1 : 8);
    TIFFSetField(out, TIFFTAG_SAMPLESPERPIXEL, mono ? 1 : 3);
    TIFFSetField(out, TIFFTAG_PHOTOMETRIC, mono ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_RGB);
    TIFFSetField(out, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(out, TIFFTAG_COMPRESSION, mono ? COMPRESSION_CCITTFAX4 : COMPRESSION_ADOBE_DEFLATE);
    if (!mono)
        TIFFSetField(out, TIFFTAG_ZIPQUALITY, quickDeflate);
    TIFFSetField(out, TIFFTAG_ROWSPERSTRIP, mono ? picture.height() : rowsPerColourStrip);
    TIFFSetField(out, TIFFTAG_XRESOLUTION, picture.options.dpi);
    TIFFSetField(out, TIFFTAG_YRESOLUTION, picture.options.dpi);
    TIFFSetField(out, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    std::uint32_t written = 0;
    Buffer row; // libtiff may change what it is given.
    picture.forEachBand([&](const Bitmap& band) {
        for (int y = 0; y < band.height(); ++y) {
            row.assign(band.row(y), band.row(y) + band.stride());
            require(TIFFWriteScanline(out, row.data(), written++, 0) == 1);
        }
    });
    require(TIFFWriteDirectory(out) == 1);
}

void TiffFile::commit() {
    tiff_.reset();
    file_.commit();
}

} // namespace pcl
