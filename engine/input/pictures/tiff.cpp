// TIFF 6.0, read by libtiff. Each directory is a page.

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/input/pictures/formats.h"

#include <tiffio.h>

#include <cstdio>
#include <memory>
#include <string>
#include <utility>

namespace pcl::pictures {
namespace {

class TiffDecoder {
public:
    explicit TiffDecoder(Bytes file) : file_(file) {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                       TIFFOpenOptionsFree);
        TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), limits::pageBytes);
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), note, &fault_);
        TIFFOpenOptionsSetWarningHandlerExtR(options.get(), note, nullptr);
        tiff_.reset(TIFFClientOpenExt(
            "", "rm", this, supply, [](thandle_t, void*, tmsize_t) -> tmsize_t { return 0; }, seek,
            [](thandle_t) { return 0; }, [](thandle_t self) -> toff_t { return of(self).file_.size(); }, nullptr,
            nullptr, options.get()));
        require(tiff_ != nullptr);
    }
    TiffDecoder(const TiffDecoder&) = delete;
    TiffDecoder& operator=(const TiffDecoder&) = delete;

    std::optional<SourcePicture> next() {
        if (std::exchange(begun_, true)) {
            if (TIFFLastDirectory(tiff_.get()) != 0)
                return std::nullopt;
            require(TIFFReadDirectory(tiff_.get()) != 0);
        }
        const bool halftoned = field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) == 1;
        const auto photometric = field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
        const bool mono = halftoned && field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL) == 1 &&
                          photometric <= PHOTOMETRIC_MINISBLACK && TIFFIsTiled(tiff_.get()) == 0;
        const auto unit = field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT);
        const double perInch = unit == RESUNIT_CENTIMETER ? 2.54 : unit == RESUNIT_INCH ? 1 : 0;
        SourcePicture picture{
            blankPicture(field<std::uint32_t>(TIFFTAG_IMAGEWIDTH), field<std::uint32_t>(TIFFTAG_IMAGELENGTH),
                         mono ? Depth::Mono : Depth::Rgb),
            statedResolution(field<float>(TIFFTAG_XRESOLUTION) * perInch, field<float>(TIFFTAG_YRESOLUTION) * perInch),
            halftoned};
        if (mono)
            readBits(picture.pixels, photometric == PHOTOMETRIC_MINISBLACK);
        else
            readColours(picture.pixels);
        return picture;
    }

private:
    template <typename Value>
    Value field(std::uint32_t tag) const {
        Value value = 0;
        TIFFGetFieldDefaulted(tiff_.get(), tag, &value);
        return value;
    }

    void require(bool done) const {
        if (!done)
            refusePicture(fault_.empty() ? "the TIFF file is damaged" : fault_);
    }

    void readBits(Bitmap& picture, bool oneIsWhite) const {
        Buffer row(std::max<std::size_t>(TIFFScanlineSize(tiff_.get()), picture.stride()));
        for (int y = 0; y < picture.height(); ++y) {
            CancelScope::check();
            require(TIFFReadScanline(tiff_.get(), row.data(), y, 0) > 0);
            setMonoRow(picture, y, row, oneIsWhite);
        }
    }

    void readColours(Bitmap& picture) {
        constexpr int pixelsPerBand = 1 << 24;
        std::array<char, 1024> reason{};
        TIFFRGBAImage image{};
        if (TIFFRGBAImageBegin(&image, tiff_.get(), 1, reason.data()) == 0)
            refusePicture(reason.data());
        const std::unique_ptr<TIFFRGBAImage, decltype(&TIFFRGBAImageEnd)> ending(&image, TIFFRGBAImageEnd);
        image.req_orientation = image.orientation;
        const int bandRows = std::min(pixelsPerBand / picture.width(), picture.height());
        std::vector<std::uint32_t> band(static_cast<std::size_t>(picture.width()) * bandRows);
        for (; image.row_offset < picture.height(); image.row_offset += bandRows) {
            CancelScope::check();
            const int rows = std::min(bandRows, picture.height() - image.row_offset);
            require(TIFFRGBAImageGet(&image, band.data(), picture.width(), rows) != 0);
            std::uint8_t* out = picture.row(image.row_offset);
            // libtiff has multiplied the colours by their opacity, so the paper shows by the rest.
            for (const std::uint32_t pixel : std::span(band).first(static_cast<std::size_t>(picture.width()) * rows))
                for (const unsigned sample : {TIFFGetR(pixel), TIFFGetG(pixel), TIFFGetB(pixel)})
                    *out++ = static_cast<std::uint8_t>(std::min(sample + 255 - TIFFGetA(pixel), 255U));
        }
    }

    static TiffDecoder& of(thandle_t self) { return *static_cast<TiffDecoder*>(self); }

    static tmsize_t supply(thandle_t self, void* into, tmsize_t count) {
        const Bytes part = slice(of(self).file_, of(self).position_, count);
        std::ranges::copy(part, static_cast<std::uint8_t*>(into));
        of(self).position_ += part.size();
        return std::ssize(part);
    }

    static toff_t seek(thandle_t self, toff_t offset, int whence) {
        toff_t& position = of(self).position_;
        return position = offset + (whence == SEEK_CUR ? position : whence == SEEK_END ? of(self).file_.size() : 0);
    }

    [[gnu::format(printf, 4, 0)]] static int note(TIFF* /*tiff*/, void* fault, const char* /*module*/,
                                                  const char* format, va_list values) {
        std::array<char, 200> message{};
        if (fault != nullptr && std::vsnprintf(message.data(), message.size(), format, values) > 0)
            *static_cast<std::string*>(fault) = message.data();
        return 1;
    }

    Bytes file_;
    toff_t position_ = 0;
    std::string fault_;
    bool begun_ = false;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

} // namespace

bool isTiff(Bytes file) {
    using namespace std::string_view_literals;
    return std::ranges::count(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}, asText(slice(file, 0, 4))) > 0;
}

PictureReader readTiff(Bytes file) {
    return [decoder = std::make_shared<TiffDecoder>(file)] { return decoder->next(); };
}

} // namespace pcl::pictures
