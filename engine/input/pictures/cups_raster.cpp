// The CUPS Raster Format, versions 1 to 3. PWG raster (PWG 5102.4) is version 2 with the high byte first.

#include "engine/base/cancelling.h"
#include "engine/input/pictures/formats.h"

#include <fmt/core.h>

#include <utility>

namespace pcl::pictures {
namespace {

/// Where numbers lie in a page's header.
enum class CupsField : std::uint16_t {
    Resolution = 276,
    ResolutionDown = 280,
    Width = 372,
    Height = 376,
    BitsPerColour = 384,
    BitsPerPixel = 388,
    BytesPerLine = 392,
    ColourOrder = 396,
    ColourSpace = 400,
};

enum class CupsOrder : std::uint8_t { Chunked, Banded, Planar };

/// A letter for each sample of a colour space. R, G, B and W are light, A is not printed, and the others are inks.
std::string_view cupsSamples(std::uint32_t colourSpace, unsigned bits) {
    switch (colourSpace) {
    case 0:
    case 18: return "W";
    case 1:
    case 19:
    case 20: return "RGB";
    case 2: return "RGBA";
    case 3: return "K";
    case 4: return "CMY";
    case 5: return "YMC";
    case 6: return "CMYK";
    case 7: return "YMCK";
    case 8: return "KCMY";
    case 9: return bits == 1 ? "KCMYcm" : "KCMY";
    case 17: return "RGBW";
    default: refusePicture(fmt::format("its colour space, {}, is neither grey, RGB nor CMYK", colourSpace));
    }
}

/// Takes from a row of pixels the light that a row of one sample leaves out.
void applySample(char letter, Bytes values, std::uint8_t* pixels) {
    const bool isInk = std::string_view("CMYKcm").find(letter) != std::string_view::npos;
    const unsigned thinning = letter == 'c' || letter == 'm' ? 3 : 1;
    const std::size_t place = std::string_view("RGBCMYcm").find(letter);
    const bool tintsAll = letter == 'W' || letter == 'K';
    for (std::size_t primary = 0; primary < 3 && letter != 'A'; ++primary) {
        for (std::size_t x = 0; x < values.size() && (tintsAll || place % 3 == primary); ++x) {
            const unsigned light = isInk ? 255 - values[x] / thinning : values[x];
            pixels[x * 3 + primary] = static_cast<std::uint8_t>((pixels[x * 3 + primary] * light + 127) / 255);
        }
    }
}

class CupsReader {
public:
    explicit CupsReader(Bytes file)
        : lowFirst_(file[0] != 'R'), version_(static_cast<char>(file[lowFirst_ ? 0 : 3])), rest_(file.subspan(4)) {}

    std::optional<SourcePicture> operator()() {
        if (rest_.empty())
            return std::nullopt;
        readHeader();
        const bool mono = samples_.size() == 1 && bits_ == 1;
        SourcePicture picture{
            blankPicture(number(CupsField::Width), number(CupsField::Height), mono ? Depth::Mono : Depth::Rgb),
            statedResolution(number(CupsField::Resolution), number(CupsField::ResolutionDown)), bits_ < 8};
        Bitmap& pixels = picture.pixels;
        for (std::size_t plane = 0; plane < (order_ == CupsOrder::Planar ? samples_.size() : 1); ++plane) {
            for (int y = 0; y < pixels.height(); ++y) {
                CancelScope::check();
                const bool repeated = readLine();
                if (repeated && y > 0 && order_ != CupsOrder::Planar)
                    std::copy_n(pixels.row(y - 1), pixels.stride(), pixels.row(y));
                else if (mono)
                    setMonoRow(pixels, y, line_, samples_ == "W");
                else
                    paintLine(pixels, y, plane);
            }
        }
        return picture;
    }

private:
    Bytes take(std::size_t count) {
        if (count > rest_.size())
            refusePicture("its data is cut off");
        return std::exchange(rest_, rest_.subspan(count)).first(count);
    }

    std::uint32_t number(CupsField field) const {
        const std::uint32_t value = readU32(header_, static_cast<std::size_t>(field));
        return lowFirst_ ? __builtin_bswap32(value) : value;
    }

    void readHeader() {
        constexpr std::uint64_t longestLine = 1 << 22;
        header_ = take(version_ == 't' ? 420 : 1796);
        bits_ = number(CupsField::BitsPerColour);
        samples_ = cupsSamples(number(CupsField::ColourSpace), bits_);
        order_ = static_cast<CupsOrder>(std::min(number(CupsField::ColourOrder), 2U));
        pixelBits_ = order_ == CupsOrder::Chunked ? number(CupsField::BitsPerPixel) : bits_;
        const std::uint64_t bands = order_ == CupsOrder::Banded ? samples_.size() : 1;
        const std::uint64_t lineBytes = number(CupsField::BytesPerLine);
        if (!std::has_single_bit(bits_) || bits_ > 16 || pixelBits_ > 64 || lineBytes > longestLine ||
            (order_ == CupsOrder::Chunked && pixelBits_ < bits_ * samples_.size()) ||
            lineBytes < bands * bytesForBits(std::uint64_t{number(CupsField::Width)} * pixelBits_))
            refusePicture("the bits and the bytes a line in its header do not fit together");
        line_.resize(lineBytes);
        repeats_ = 0;
    }

    /// True when the line is the one before once more.
    bool readLine() {
        if (repeats_ > 0) {
            --repeats_;
            return true;
        }
        if (version_ == '2')
            unpackLine();
        else
            std::ranges::copy(take(line_.size()), line_.begin());
        const bool swapped = lowFirst_ && (bits_ == 16 || pixelBits_ == 16);
        for (std::size_t at = 0; swapped && at + 1 < line_.size(); at += 2)
            std::swap(line_[at], line_[at + 1]);
        return false;
    }

    void unpackLine() {
        constexpr unsigned restIsWhite = 128;
        const std::size_t unit = bytesForBits(pixelBits_);
        repeats_ = take(1)[0];
        for (MutableBytes room = line_; !room.empty();) {
            const unsigned code = take(1)[0];
            if (code == restIsWhite) {
                std::ranges::fill(room, samples_[0] == 'W' || samples_[0] == 'R' ? 0xFF : 0);
                return;
            }
            const MutableBytes part = room.first(std::min(room.size(), unit * (code < 128 ? code + 1 : 257 - code)));
            const Bytes data = slice(take(code < 128 ? unit : part.size()), 0, part.size());
            std::ranges::copy(data, part.begin());
            repeatStart(part, data.size());
            room = room.subspan(part.size());
        }
    }

    void paintLine(Bitmap& picture, int y, std::size_t plane) {
        const int used = static_cast<int>(std::min(bits_, 8U));
        values_.resize(picture.width());
        for (std::size_t sample = 0; sample < samples_.size(); ++sample) {
            if (order_ == CupsOrder::Planar && sample != plane)
                continue;
            // A pixel that has bits to spare has them in front.
            std::size_t bit = order_ == CupsOrder::Chunked  ? pixelBits_ - (samples_.size() - sample) * bits_
                              : order_ == CupsOrder::Banded ? line_.size() / samples_.size() * sample * 8
                                                            : 0;
            for (std::uint8_t& value : values_) {
                value = used == 8 ? line_[bit / 8]
                                  : asByte(bitsOf(line_, static_cast<std::int64_t>(bit), used), (1U << used) - 1);
                bit += pixelBits_;
            }
            applySample(samples_[sample], values_, picture.row(y));
        }
    }

    bool lowFirst_;
    char version_; ///< `t`, `2` or `3`.
    Bytes rest_;
    Bytes header_;
    std::string_view samples_;
    CupsOrder order_ = CupsOrder::Chunked;
    unsigned bits_ = 0;
    unsigned pixelBits_ = 0; ///< From one pixel's sample to the next's.
    Buffer line_;
    unsigned repeats_ = 0;
    Buffer values_;
};

} // namespace

bool isCupsRaster(Bytes file) {
    constexpr auto marks = std::to_array<std::string_view>({"RaSt", "tSaR", "RaS2", "2SaR", "RaS3", "3SaR"});
    return std::ranges::count(marks, asText(slice(file, 0, 4))) > 0;
}

PictureReader readCupsRaster(Bytes file) {
    return CupsReader(file);
}

} // namespace pcl::pictures
