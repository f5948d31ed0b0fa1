#include "engine/render/raster_pixels.h"

#include "engine/base/bitmap.h"

#include <bit>
#include <cstring>

namespace pcl {
namespace {

Bytes bytesOf(const RowRecord* row) {
    return row == nullptr ? Bytes{} : row->bytes();
}

std::int64_t sentBits(const RowRecord* row) {
    return row == nullptr ? 0 : (std::int64_t{row->decoded} + row->shift) * 8;
}

/// Which of red, green and blue an ink takes. Black takes all.
std::optional<int> primaryTaken(Colorant ink) {
    switch (ink) {
    case Colorant::Cyan:
    case Colorant::LightCyan: return 0;
    case Colorant::Magenta:
    case Colorant::LightMagenta: return 1;
    case Colorant::Yellow: return 2;
    default: return std::nullopt;
    }
}

/// What an ink does to the pixels that it lands on.
class Ink {
public:
    explicit Ink(const Component& component)
        : primary_(primaryTaken(component.colorant)), highestLevel_(component.levels - 1),
          sharePerLevel_(whole / highestLevel_ / (component.colorant >= Colorant::LightCyan ? 3 : 1)) {}

    void apply(unsigned level, std::uint8_t* pixel, const std::uint8_t* end) const {
        const unsigned kept = whole - std::min(level, highestLevel_) * sharePerLevel_;
        const auto dim = [kept](std::uint8_t& value) {
            value = static_cast<std::uint8_t>((value * kept + whole / 2) / whole);
        };
        if (primary_)
            for (; pixel < end; pixel += 3)
                dim(pixel[*primary_]);
        else
            for (; pixel < end; ++pixel)
                dim(*pixel);
    }

private:
    static constexpr unsigned whole = 1 << 16;

    std::optional<int> primary_;
    unsigned highestLevel_;
    unsigned sharePerLevel_;
};

/// Each bit of a byte in a byte of its own, with the leftmost pixel lowest.
constexpr auto bytePerBit = [] {
    std::array<std::uint64_t, 256> table{};
    for (std::uint64_t byte = 0; byte < table.size(); ++byte)
        for (unsigned bit = 0; bit < 8; ++bit)
            table[byte] |= (byte >> (7 - bit) & 1U) << (8 * bit);
    return table;
}();

} // namespace

RasterPixels::RasterPixels(const RasterBlock& block, const Palette& palette, double scale, int left, int right)
    : format_(*block.format), palette_(palette), left_(left), right_(right),
      fillRight_(std::clamp(roundToInt(block.fillWidth * scale), left, right)),
      plainRgb_(format_.crd != 0 ? format_.rgbBits == std::array{8, 8, 8}
                                 : palette.configuration.whiteReference == std::array{255, 255, 255} &&
                                       palette.configuration.blackReference == std::array{0, 0, 0}) {
    std::size_t channel = 0;
    for (const Component& component : format_.components) {
        double width = block.pixelWidth(component) * scale;
        width = std::abs(width - std::round(width)) < 1e-9 && width > 0.5 ? std::round(width) : width;
        columns_.push_back({width, floorToInt(left / width), floorToInt(right / width) + 1, channel});
        channel += component.planes;
    }
}

/// The first pixel whose centre lies in that source column or past it.
int RasterPixels::edge(const Columns& columns, std::int64_t column) const {
    constexpr double justUnderHalf = 0.5 - 1e-7;
    return static_cast<int>(
        std::clamp<double>(static_cast<double>(column) * columns.width + justUnderHalf, left_, right_));
}

void RasterPixels::addBits(const Planes& planes, std::uint8_t* bits, int first) const {
    const Bytes row = bytesOf(planes.rows.front());
    const Columns& columns = columns_.front();
    if (columns.width == 1) {
        orBits(bits, first, row, left_, right_ - left_);
        return;
    }
    for (int at = columns.first / 8; at < std::min<std::int64_t>(bytesForBits(columns.end), std::ssize(row)); ++at) {
        for (std::uint8_t rest = row[at]; rest != 0;) {
            const int begin = std::countl_zero(rest);
            const int end = begin + std::countl_one(static_cast<std::uint8_t>(rest << begin));
            fillBits(bits, first - left_ + edge(columns, at * 8 + begin), first - left_ + edge(columns, at * 8 + end));
            rest &= static_cast<std::uint8_t>(0xFFU >> end);
        }
    }
}

void RasterPixels::addColours(const Planes& planes, std::uint8_t* pixels) const {
    if (format_.mixing == RasterFormat::Mixing::Palette && format_.components.front().bitsPerPixel == 1) {
        paintPlanarIndex(planes, pixels);
        return;
    }
    const std::size_t count = format_.components.size();
    for (std::size_t order = 0; order < count; ++order) {
        const std::size_t component = (format_.upperLayer + 1 + order) % count;
        if (planes.absent[component])
            continue;
        if (format_.components[component].colorant < Colorant::Red)
            multiplyInk(component, planes, pixels);
        else
            paintPacked(component, planes.rows[columns_[component].firstChannel], order > 0, pixels);
    }
}

void RasterPixels::multiplyInk(std::size_t component, const Planes& planes, std::uint8_t* pixels) const {
    const Component& ink = format_.components[component];
    const Columns& columns = columns_[component];
    const auto rows = std::span(planes.rows).subspan(columns.firstChannel, ink.planes);
    const Ink effect(ink);
    const std::int64_t stored =
        std::ssize(bytesOf(std::ranges::max(rows, {}, [](auto row) { return bytesOf(row).size(); })));
    const std::int64_t end = std::min<std::int64_t>(bytesForBits(columns.end), stored);
    // Most bytes lie wholly inside the area, with a whole number of pixels to a column, and need no edges worked out.
    const int span = columns.width == std::floor(columns.width) ? floorToInt(columns.width) : 0;
    for (std::int64_t at = columns.first / 8; at < end; ++at) {
        std::uint64_t levels = 0;
        for (std::size_t plane = 0; plane < rows.size(); ++plane)
            levels |= bytePerBit[readU8(bytesOf(rows[plane]), at)] << plane;
        const bool inside = span > 0 && at * 8 * span >= left_ && (at + 1) * 8 * span <= right_;
        while (levels != 0) {
            const int shift = std::countr_zero(levels) & ~7;
            const std::int64_t column = at * 8 + shift / 8;
            const std::int64_t from = inside ? column * span : edge(columns, column);
            const std::int64_t to = inside ? from + span : edge(columns, column + 1);
            effect.apply(levels >> shift & 0xFFU, pixels + (from - left_) * 3, pixels + (to - left_) * 3);
            levels &= ~(std::uint64_t{0xFF} << shift);
        }
    }
}

/// Paints the columns that have data, then zero fill as far as the row was sent or the raster is filled.
template <typename ColourAt>
void RasterPixels::paint(const Columns& columns, std::int64_t dataColumns, std::int64_t sentColumns, bool onTop,
                         ColourAt colourAt, std::uint8_t* pixels) const {
    const auto put = [&](int from, int to, Rgb colour) {
        for (int x = from; x < to && !(onTop && colour == white); ++x)
            std::memcpy(pixels + (x - left_) * 3, &colour, 3);
    };
    const int dataRight = edge(columns, dataColumns);
    for (int x = left_; x < dataRight;) {
        const auto column = static_cast<std::int64_t>((x + 0.5 + 1e-6) / columns.width);
        const int next = std::max(edge(columns, column + 1), x + 1);
        put(x, next, colourAt(column));
        x = next;
    }
    if (const Rgb fill = colourAt(dataColumns); fill != palette_.correction.clearColour())
        put(dataRight, std::max(fillRight_, edge(columns, sentColumns)), fill);
}

void RasterPixels::paintPlanarIndex(const Planes& planes, std::uint8_t* pixels) const {
    const ImageConfiguration& configuration = palette_.configuration;
    const bool direct = configuration.encoding == ImageConfiguration::Encoding::DirectByPlane;
    std::array<Rgb, 8> directColours{};
    for (unsigned index = 0; direct && index < directColours.size(); ++index)
        directColours[index] = {configuration.intensity(0, index & 1U), configuration.intensity(1, index >> 1U & 1U),
                                configuration.intensity(2, index >> 2U)};
    std::int64_t stored = 0;
    std::int64_t sent = 0;
    for (const RowRecord* row : planes.rows) {
        stored = std::max(stored, std::ssize(bytesOf(row)) * 8);
        sent = std::max(sent, sentBits(row));
    }
    const auto colourAt = [&](std::int64_t column) {
        unsigned index = 0;
        for (std::size_t plane = 0; plane < planes.rows.size(); ++plane)
            index |= (readU8(bytesOf(planes.rows[plane]), column / 8) >> (7 - column % 8) & 1U) << plane;
        return direct ? directColours[index] : palette_.at(index);
    };
    paint(columns_.front(), stored, sent, false, colourAt, pixels);
}

Rgb RasterPixels::directColour(Bytes row, std::int64_t column) const {
    constexpr int usefulBits = 16;
    const std::array<int, 3>& bits = format_.rgbBits;
    std::int64_t at = column * (bits[0] + bits[1] + bits[2]);
    std::array<std::uint8_t, 3> values{};
    for (std::size_t primary = 0; primary < 3; at += bits[primary++]) {
        const int count = std::min(bits[primary], usefulBits);
        const unsigned value = bitsOf(row, at, count);
        const unsigned highest = (1U << count) - 1;
        values[primary] = format_.crd == 0 ? palette_.configuration.intensity(primary, value)
                                           : static_cast<std::uint8_t>((value * 255 + highest / 2) / highest);
    }
    return {values[0], values[1], values[2]};
}

void RasterPixels::paintPacked(std::size_t component, const RowRecord* record, bool onTop, std::uint8_t* pixels) const {
    const Component& pen = format_.components[component];
    const Columns& columns = columns_[component];
    const Bytes row = bytesOf(record);
    const int depth = pen.bitsPerPixel;
    const std::int64_t stored = (std::ssize(row) * 8 + depth - 1) / depth;
    const auto paintWith = [&](auto colourAt) {
        paint(columns, stored, sentBits(record) / depth, onTop, colourAt, pixels);
    };
    if (pen.colorant == Colorant::Index) {
        const int count = std::min(depth, 24);
        paintWith([&](std::int64_t column) { return palette_.at(bitsOf(row, (column + 1) * depth - count, count)); });
    } else if (pen.startsWhite()) {
        // Method 10 drops the lowest bit of blue, so its white is FF FF FE.
        paintWith([&](std::int64_t column) {
            const Bytes pixel = slice(row, column * 3, 3);
            return pixel.size() < 3 ? white : Rgb{pixel[0], pixel[1], pixel[2] == 254 ? white.blue : pixel[2]};
        });
    } else if (plainRgb_ && columns.width == 1 && !onTop) {
        const Bytes data = slice(row, left_ * std::size_t{3}, (right_ - left_) * std::size_t{3});
        const int filled = std::max({fillRight_, edge(columns, stored), edge(columns, sentBits(record) / depth)});
        std::memset(std::copy(data.begin(), data.end(), pixels), 0, (filled - left_) * std::size_t{3} - data.size());
    } else if (plainRgb_) {
        paintWith([&](std::int64_t column) {
            return Rgb{readU8(row, column * 3), readU8(row, column * 3 + 1), readU8(row, column * 3 + 2)};
        });
    } else {
        paintWith([&](std::int64_t column) { return directColour(row, column); });
    }
}

} // namespace pcl
