#include "engine/font/downloaded/font_header.h"

#include "engine/base/text.h"
#include "engine/font/downloaded/font_segments.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// Reads one header. Its rejections count their offsets from the header's start.
class HeaderReader {
public:
    explicit HeaderReader(Bytes data)
        : data_(data), descriptor_(slice(data, 0, std::max<std::size_t>(readU16(data, 0), shortestDescriptor))) {}

    std::optional<Rejection> read() {
        header.format = readU8(data_, 2);
        if (auto rejection = checkDescriptor())
            return rejection;
        readTraits();
        if (header.format == 0)
            return readBitmap(300, 300, 0);
        if (header.format == 20)
            return readBitmap(readU16(data_, 64), readU16(data_, 66), 64);
        if (header.format == 10 || header.format == 11)
            return readScalable(FontTechnology::Intellifont, readU16(data_, 64));
        return readSegments();
    }

    FontHeader header;

private:
    /// The first LaserJets' descriptor ends after the typeface.
    static constexpr std::size_t shortestDescriptor = 26;

    std::optional<std::size_t> leastDescriptorBytes() const {
        switch (header.format) {
        case 0: return shortestDescriptor;
        case 20: return 68;
        case 15:
        case 16: return 72;
        case 10: return 80;
        case 11: return 88;
        default: return std::nullopt;
        }
    }

    std::optional<Rejection> checkDescriptor() const {
        const auto least = leastDescriptorBytes();
        if (!least)
            return Rejection{"Header format", fmt::format("it is {}, not 0, 10, 11, 15, 16 or 20", header.format), 2,
                             1};
        if (descriptor_.size() < *least)
            return Rejection{
                "Descriptor size",
                fmt::format("format {} needs {} bytes, and has {}", header.format, *least, descriptor_.size()), 0,
                std::min<std::size_t>(2, data_.size())};
        if (data_[3] > 3 && data_[3] != 10 && data_[3] != 11)
            return Rejection{"Font type", fmt::format("it is {}, not 0 to 3, 10 or 11", data_[3]), 3, 1};
        if (data_[12] > 3)
            return Rejection{"Orientation", fmt::format("it is {}, not 0 to 3", data_[12]), 12, 1};
        if (data_[13] > 2)
            return Rejection{"Spacing", fmt::format("it is {}, not 0, 1 or 2", data_[13]), 13, 1};
        return std::nullopt;
    }

    void readTraits() {
        FontTraits& traits = header.traits;
        const std::string_view name = asText(slice(descriptor_, 48, 16));
        traits.name = printable(asBytes(trimmed(name.substr(0, name.find('\0')))));
        traits.proportional = data_[13] != 0;
        traits.style = data_[4] << 8 | data_[23];
        traits.weight = std::clamp<int>(static_cast<std::int8_t>(data_[24]), -7, 7);
        traits.family = readU8(descriptor_, 26) << 8 | data_[25];
        const int type = data_[3];
        header.range = type < 2 ? static_cast<CodeRange>(type) : CodeRange::All;
        header.index = type == 10   ? CharacterIndex::Msl
                       : type == 11 ? CharacterIndex::Unicode
                                    : CharacterIndex::SymbolSet;
        if (header.index == CharacterIndex::SymbolSet)
            traits.symbolSet = readU16(data_, 14);
    }

    std::optional<Rejection> readBitmap(int xResolution, int yResolution, std::size_t resolutionAt) {
        if (xResolution == 0 || yResolution == 0)
            return Rejection{"Resolution", "it is 0", resolutionAt, 4};
        // Pitch and height are in quarter dots, with a further byte of fraction each.
        const double pitchDots = (readU16(data_, 16) + readU8(descriptor_, 40) / 256.0) / 4;
        const double heightDots = (readU16(data_, 18) + readU8(descriptor_, 41) / 256.0) / 4;
        FontTraits& traits = header.traits;
        traits.scalable = false;
        traits.pitch = pitchDots > 0 ? xResolution / pitchDots : 0;
        // A font that is only ever selected by its id may give no height. Any em draws its dots right.
        traits.height = heightDots > 0 ? heightDots * 72 / yResolution : 12;
        traits.resolution = std::max(xResolution, yResolution);
        header.unitsPerEm = {traits.height * xResolution / 72, traits.height * yResolution / 72};
        traits.underlineDepth = -static_cast<std::int8_t>(readU8(descriptor_, 30)) / header.unitsPerEm.y;
        header.spaceWidth = pitchDots / header.unitsPerEm.x;
        return std::nullopt;
    }

    std::optional<Rejection> readScalable(FontTechnology technology, int unitsPerEm) {
        const int scaleFactor = readU16(data_, 64);
        if (unitsPerEm == 0)
            return Rejection{"Scale factor", "it is 0", 64, 2};
        if (!header.traits.proportional && readU16(data_, 16) == 0)
            return Rejection{"Pitch", "it is 0 in a fixed-pitch font", 16, 2};
        header.technology = technology;
        header.unitsPerEm = Point{1, 1} * unitsPerEm;
        const double headerUnits = scaleFactor > 0 ? scaleFactor : unitsPerEm;
        header.spaceWidth = readU16(data_, 16) / headerUnits;
        header.traits.underlineDepth = -readS16(data_, technology == FontTechnology::TrueType ? 66 : 70) / headerUnits;
        return std::nullopt;
    }

    std::optional<Rejection> readSegments() {
        constexpr int trueType = 1;
        constexpr int bitmap = 254;
        const auto segments = fontSegments(data_);
        if (!segments.empty() && segments.back().cutShort)
            return Rejection{"Segment " + printable(asBytes(segments.back().name)),
                             "its size reaches past the header's end", segments.back().start,
                             segments.back().dataStart - segments.back().start};
        const int technology = data_[70];
        if (technology != trueType && technology != bitmap)
            return Rejection{"Scaling technology",
                             fmt::format("it is {}, not 1 (TrueType) or 254 (bitmap)", technology), 70, 1};
        const std::string needed = technology == trueType ? "GT" : "BR";
        const FontSegment* segment = findSegment(segments, needed);
        if (!segment)
            return Rejection{"Segment " + needed, "it is missing", 70, 1};
        if (technology == bitmap)
            return readBitmap(readU16(segment->data, 0), readU16(segment->data, 2), segment->start);
        return readTrueType(*segment);
    }

    std::optional<Rejection> readTrueType(const FontSegment& globalData) {
        const auto tables = trueTypeTables(globalData);
        for (const std::string name : {"head", "hhea", "hmtx"}) {
            const FontSegment* table = findSegment(tables, name);
            if (!table)
                return Rejection{"Table " + name, "it is missing from segment GT", globalData.start, 2};
            if (table->cutShort)
                return Rejection{"Table " + name, "it reaches past the end of segment GT", table->start, 16};
        }
        const Bytes widths = findSegment(tables, "hmtx")->data;
        header.widthTable.assign(widths.begin(), widths.end());
        header.fullWidths = readU16(findSegment(tables, "hhea")->data, 34);
        const FontSegment& head = *findSegment(tables, "head");
        if (readU16(head.data, 18) == 0)
            return Rejection{"Table head", "it gives 0 units to the em", head.start, 16};
        return readScalable(FontTechnology::TrueType, readU16(head.data, 18));
    }

    Bytes data_;
    Bytes descriptor_;
};

} // namespace

int FontHeader::advanceOf(std::uint16_t glyph) const {
    return readU16(widthTable, 4 * std::clamp<int>(fullWidths - 1, 0, glyph));
}

std::optional<int> FontHeader::leftBearingOf(std::uint16_t glyph) const {
    const std::size_t at = glyph < fullWidths ? 4 * glyph + 2 : 2 * (fullWidths + glyph);
    return at + 2 <= widthTable.size() ? std::optional<int>(readS16(widthTable, at)) : std::nullopt;
}

std::variant<FontHeader, Rejection> parseFontHeader(Bytes data, Offset offset) {
    HeaderReader reader(data);
    if (auto rejection = reader.read()) {
        rejection->offset += offset;
        return *rejection;
    }
    return std::move(reader.header);
}

std::string_view technologyName(FontTechnology technology) {
    constexpr std::string_view names[] = {"bitmap", "TrueType", "Intellifont"};
    return names[static_cast<int>(technology)];
}

} // namespace pcl
