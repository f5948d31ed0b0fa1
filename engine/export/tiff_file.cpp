// Adobe's TIFF 6.0, and BigTIFF as libtiff defines it.

#include "engine/export/tiff_file.h"

#include "engine/base/cancelling.h"
#include "engine/base/text.h"

#include <fmt/core.h>
#include <tiffio.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

namespace pcl {
namespace {

/// TIFFCleanup leaves the descriptor open, which is the output file's to close.
using TiffHandle = std::unique_ptr<TIFF, decltype(&TIFFCleanup)>;

struct TiffPage {
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    bool mono = false;
    float dpi = 0;
};

__attribute__((format(printf, 4, 0))) int keepComplaint(TIFF* /*tiff*/, void* complaint, const char* /*module*/,
                                                        const char* format, va_list values) {
    auto& kept = *static_cast<std::string*>(complaint);
    const int reason = errno;
    if (!kept.empty())
        return 1;
    std::array<char, 256> text{};
    std::vsnprintf(text.data(), text.size(), format, values);
    // Any other number may be left over from something that went well.
    const bool isOfDisk = reason == ENOSPC || reason == EDQUOT || reason == EFBIG || reason == EIO;
    kept = isOfDisk ? fmt::format("{} ({})", std::generic_category().message(reason), text.data()) : text.data();
    return 1;
}

void describeTiffPage(TIFF* out, const TiffPage& page) {
    constexpr std::uint32_t rowsPerColourStrip = 128;
    constexpr int quickDeflate = 1;
    TIFFSetField(out, TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
    TIFFSetField(out, TIFFTAG_IMAGEWIDTH, page.width);
    TIFFSetField(out, TIFFTAG_IMAGELENGTH, page.height);
    TIFFSetField(out, TIFFTAG_BITSPERSAMPLE, page.mono ? 1 : 8);
    TIFFSetField(out, TIFFTAG_SAMPLESPERPIXEL, page.mono ? 1 : 3);
    TIFFSetField(out, TIFFTAG_PHOTOMETRIC, page.mono ? PHOTOMETRIC_MINISWHITE : PHOTOMETRIC_RGB);
    TIFFSetField(out, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(out, TIFFTAG_COMPRESSION, page.mono ? COMPRESSION_CCITTFAX4 : COMPRESSION_ADOBE_DEFLATE);
    if (!page.mono)
        TIFFSetField(out, TIFFTAG_ZIPQUALITY, quickDeflate);
    TIFFSetField(out, TIFFTAG_ROWSPERSTRIP, page.mono ? page.height : rowsPerColourStrip);
    TIFFSetField(out, TIFFTAG_XRESOLUTION, static_cast<double>(page.dpi));
    TIFFSetField(out, TIFFTAG_YRESOLUTION, static_cast<double>(page.dpi));
    TIFFSetField(out, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
}

TiffPage tiffPageIn(TIFF* in) {
    TiffPage page;
    std::uint16_t samples = 0;
    TIFFGetField(in, TIFFTAG_IMAGEWIDTH, &page.width);
    TIFFGetField(in, TIFFTAG_IMAGELENGTH, &page.height);
    TIFFGetField(in, TIFFTAG_XRESOLUTION, &page.dpi);
    TIFFGetField(in, TIFFTAG_SAMPLESPERPIXEL, &samples);
    page.mono = samples == 1;
    return page;
}

/// Deflate adds little to what it cannot compress, while Group 4 can take most of a byte for each pixel of a dither.
std::uint64_t mostBytesFor(const TiffPage& page) {
    const std::uint64_t pixels = std::uint64_t{page.width} * page.height;
    return (page.mono ? pixels : pixels * 3 + pixels / 16) + page.height * std::uint64_t{4} + 4096;
}

} // namespace

struct TiffFile::Draft {
    Draft(const std::filesystem::path& target, const char* mode)
        : path(target), file(target, OutputFile::Access::Seeking), tiff(open(mode)) {}

    TiffHandle open(const char* mode) {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                       TIFFOpenOptionsFree);
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepComplaint, &complaint);
        lseek(file.descriptor(), 0, SEEK_SET);
        TiffHandle handle(TIFFFdOpenExt(file.descriptor(), "page", mode, options.get()), TIFFCleanup);
        require(handle != nullptr);
        return handle;
    }

    void require(bool succeeded) const {
        if (!succeeded)
            throw Failure(fmt::format("cannot write {}: {}", displayable(path.string()),
                                      complaint.empty() ? "the TIFF library failed" : complaint));
    }

    std::filesystem::path path;
    OutputFile file;
    std::string complaint;
    TiffHandle tiff;
};

TiffFile::TiffFile(std::filesystem::path path, std::uint64_t classicLimit)
    : path_(std::move(path)), classicLimit_(classicLimit), draft_(std::make_unique<Draft>(path_, "w")) {}

TiffFile::~TiffFile() = default;

void TiffFile::add(const PageImage& picture) {
    const TiffPage page{static_cast<std::uint32_t>(picture.width()), static_cast<std::uint32_t>(picture.height()),
                        picture.depth == Depth::Mono, static_cast<float>(picture.options.dpi)};
    const auto size = static_cast<std::uint64_t>(lseek(draft_->file.descriptor(), 0, SEEK_END));
    if (TIFFIsBigTIFF(draft_->tiff.get()) == 0 && size + mostBytesFor(page) > classicLimit_)
        becomeBig();
    TIFF* out = draft_->tiff.get();
    describeTiffPage(out, page);
    std::uint32_t written = 0;
    Buffer row; // libtiff may change what it is given.
    picture.forEachBand([&](const Bitmap& band) {
        for (int y = 0; y < band.height(); ++y) {
            row.assign(band.row(y), band.row(y) + band.stride());
            draft_->require(TIFFWriteScanline(out, row.data(), written++, 0) == 1);
        }
    });
    draft_->require(TIFFWriteDirectory(out) == 1);
    ++pages_;
}

/// The pages so far are copied as they are, still compressed.
void TiffFile::becomeBig() {
    auto big = std::make_unique<Draft>(path_, "w8");
    draft_->tiff.reset();
    if (pages_ > 0)
        draft_->tiff = draft_->open("rmc"); // Not mapped, and with its strips as they were written.
    TIFF* in = draft_->tiff.get();
    TIFF* out = big->tiff.get();
    Buffer strip;
    for (int page = 0; page < pages_; ++page) {
        CancelScope::check();
        draft_->require(page == 0 || TIFFReadDirectory(in) == 1);
        describeTiffPage(out, tiffPageIn(in));
        for (std::uint32_t index = 0; index < TIFFNumberOfStrips(in); ++index) {
            strip.resize(TIFFGetStrileByteCount(in, index));
            draft_->require(TIFFReadRawStrip(in, index, strip.data(), std::ssize(strip)) == std::ssize(strip));
            big->require(TIFFWriteRawStrip(out, index, strip.data(), std::ssize(strip)) == std::ssize(strip));
        }
        big->require(TIFFWriteDirectory(out) == 1);
    }
    draft_ = std::move(big);
}

void TiffFile::commit() {
    draft_->tiff.reset();
    draft_->file.commit();
}

} // namespace pcl
