// Netpbm's PBM, PGM and PPM, plain and raw, as pnm(5) has them. A file may hold several pictures.

#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/input/pictures/formats.h"

namespace pcl::pictures {
namespace {

class PnmReader {
public:
    explicit PnmReader(Bytes file) : rest_(file) {}

    bool readHeader() {
        kind_ = readU8(rest_, 1) - '0';
        if (readU8(rest_, 0) != 'P' || kind_ < 1 || kind_ > 6 || lengthOfAny(slice(rest_, 2, 1), blanks) == 0)
            return false;
        rest_ = rest_.subspan(2);
        width_ = number().value_or(0);
        height_ = number().value_or(0);
        highest_ = isBitmap() ? 1 : number().value_or(0);
        rest_ = slice(rest_, 1);
        return width_ > 0 && height_ > 0 && highest_ > 0 && highest_ <= UINT16_MAX;
    }

    std::optional<SourcePicture> operator()() {
        skipBlanks();
        if (rest_.empty())
            return std::nullopt;
        if (!readHeader())
            refusePicture("what follows a page is not a PNM header");
        if (rest_.size() < std::uint64_t{width_} * height_ / 8)
            refusePicture("its data is cut off");
        SourcePicture picture{.pixels = blankPicture(width_, height_, isBitmap() ? Depth::Mono : Depth::Rgb),
                              .halftoned = highest_ == 1};
        for (int y = 0; y < picture.pixels.height(); ++y) {
            CancelScope::check();
            readRow(picture.pixels, y);
        }
        return picture;
    }

private:
    static constexpr std::string_view blanks = " \t\r\n\f\v";

    bool isBitmap() const { return kind_ % 3 == 1; }
    bool isColour() const { return kind_ % 3 == 0; }
    bool isRaw() const { return kind_ > 3; }

    void skipBlanks() {
        rest_ = rest_.subspan(lengthOfAny(rest_, blanks));
        while (readU8(rest_, 0) == '#') {
            rest_ = rest_.subspan(lengthBefore(rest_, "\n"));
            rest_ = rest_.subspan(lengthOfAny(rest_, blanks));
        }
    }

    Bytes take(std::size_t count) {
        if (count > rest_.size())
            refusePicture("its data is cut off");
        const Bytes taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    std::optional<unsigned> number(std::size_t mostDigits = 10) {
        skipBlanks();
        return parseWhole<unsigned>(asText(take(lengthOfAny(slice(rest_, 0, mostDigits), "0123456789"))));
    }

    std::uint8_t sample() {
        if (isRaw())
            return asByte(highest_ > 255 ? readU16(take(2), 0) : take(1)[0], highest_);
        // The digits of a plain bitmap need no blanks between them.
        const std::optional<unsigned> value = isBitmap() ? number(1) : number();
        if (!value)
            refusePicture("its data is cut off, or is not numbers");
        return isBitmap() ? asByte(*value == 0 ? 1 : 0, 1) : asByte(*value, highest_);
    }

    void readRow(Bitmap& picture, int y) {
        if (isRaw() && isBitmap()) {
            setMonoRow(picture, y, take(picture.stride()), false);
        } else if (isRaw() && isColour() && highest_ == 255) {
            std::ranges::copy(take(picture.stride()), picture.row(y));
        } else {
            for (int x = 0; x < picture.width(); ++x) {
                const std::uint8_t first = sample();
                picture.setPixel(x, y, isColour() ? Rgb{first, sample(), sample()} : Rgb{first, first, first});
            }
        }
    }

    Bytes rest_;
    int kind_ = 0;
    unsigned width_ = 0;
    unsigned height_ = 0;
    unsigned highest_ = 0;
};

} // namespace

bool isPnm(Bytes file) {
    return PnmReader(file).readHeader();
}

PictureReader readPnm(Bytes file) {
    return PnmReader(file);
}

} // namespace pcl::pictures
