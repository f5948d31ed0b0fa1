// PNG, read by libpng. Samples are taken as they are stored, as a driver takes them, with no regard to gamma.

#include "engine/base/cancelling.h"
#include "engine/input/pictures/formats.h"

#include <png.h>

#include <string>
#include <utility>

namespace pcl::pictures {
namespace {

/// libpng leaves a failed call by `longjmp`, so each call that can fail is made in a function of plain variables.
class PngDecoder {
public:
    explicit PngDecoder(Bytes file)
        : rest_(file), png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, fail, ignore)),
          info_(png_create_info_struct(png_)) {
        if (info_ == nullptr)
            throw std::bad_alloc();
    }
    PngDecoder(const PngDecoder&) = delete;
    PngDecoder& operator=(const PngDecoder&) = delete;
    ~PngDecoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

    SourcePicture read() {
        if (!start())
            refusePicture(fault_);
        SourcePicture picture{
            blankPicture(png_get_image_width(png_, info_), png_get_image_height(png_, info_),
                         mono_ ? Depth::Mono : Depth::Rgb),
            statedResolution(png_get_x_pixels_per_inch(png_, info_), png_get_y_pixels_per_inch(png_, info_)),
            halftoned_};
        Bitmap& pixels = picture.pixels;
        for (int row = 0; row < passes_ * pixels.height(); ++row) {
            CancelScope::check();
            if (!readRow(pixels.row(row % pixels.height())))
                refusePicture(fault_);
        }
        for (int y = 0; mono_ && y < pixels.height(); ++y)
            setMonoRow(pixels, y, {pixels.row(y), pixels.stride()}, true);
        return picture;
    }

private:
    bool start() {
        if (setjmp(png_jmpbuf(png_)) != 0)
            return false;
        png_set_read_fn(png_, this, supply);
        png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, reinterpret_cast<png_const_bytep>(colourChunks), 6);
        png_read_info(png_, info_);
        halftoned_ = png_get_bit_depth(png_, info_) == 1;
        mono_ = halftoned_ && png_get_color_type(png_, info_) == PNG_COLOR_TYPE_GRAY;
        if (!mono_) {
            const png_color_16 paper{0, 255, 255, 255, 255};
            png_set_expand(png_);
            png_set_scale_16(png_);
            png_set_gray_to_rgb(png_);
            png_set_background(png_, &paper, PNG_BACKGROUND_GAMMA_SCREEN, 0, 1);
        }
        passes_ = png_set_interlace_handling(png_);
        png_read_update_info(png_, info_);
        if (png_get_channels(png_, info_) * png_get_bit_depth(png_, info_) != (mono_ ? 1 : 24))
            png_error(png_, "its pixels cannot be made RGB");
        return true;
    }

    bool readRow(std::uint8_t* row) {
        if (setjmp(png_jmpbuf(png_)) != 0)
            return false;
        png_read_row(png_, row, nullptr);
        return true;
    }

    static void supply(png_structp png, png_bytep into, std::size_t count) {
        Bytes& rest = static_cast<PngDecoder*>(png_get_io_ptr(png))->rest_;
        if (count > rest.size())
            png_error(png, "its data is cut off");
        std::copy_n(rest.begin(), count, into);
        rest = rest.subspan(count);
    }

    [[noreturn]] static void fail(png_structp png, png_const_charp message) {
        static_cast<PngDecoder*>(png_get_error_ptr(png))->fault_ = message;
        png_longjmp(png, 1);
    }

    static void ignore(png_structp /*png*/, png_const_charp /*message*/) {}

    /// Those that would change the samples, or that are compressed and of no use here.
    static constexpr const char* colourChunks = "gAMA\0sRGB\0iCCP\0cHRM\0zTXt\0iTXt";

    Bytes rest_;
    std::string fault_;
    png_structp png_;
    png_infop info_;
    bool halftoned_ = false;
    bool mono_ = false;
    int passes_ = 1;
};

} // namespace

bool isPng(Bytes file) {
    return asText(file).starts_with("\x89PNG");
}

PictureReader readPng(Bytes file) {
    return [file, done = false]() mutable {
        return std::exchange(done, true) ? std::nullopt : std::optional(PngDecoder(file).read());
    };
}

} // namespace pcl::pictures
