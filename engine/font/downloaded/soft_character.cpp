#include "engine/font/downloaded/soft_character.h"

#include "engine/base/field_list.h"
#include "engine/font/downloaded/truetype_glyph.h"

#include <fmt/core.h>

namespace pcl {
namespace {

constexpr int bitmapFormat = 4;
constexpr int intellifontFormat = 10;
constexpr int trueTypeFormat = 15;
constexpr int longestBitmapSide = 16384;
constexpr std::size_t mostContinuations = 2048;

std::optional<FontTechnology> technologyOfCharacter(Bytes data) {
    switch (readU8(data, 0)) {
    case bitmapFormat: return FontTechnology::Bitmap;
    case intellifontFormat: return FontTechnology::Intellifont;
    case trueTypeFormat: return FontTechnology::TrueType;
    default: return std::nullopt;
    }
}

std::size_t characterDescriptorEnd(Bytes data) {
    return 2 + readU8(data, 2);
}

void appendBlock(SoftCharacter& character, Bytes block) {
    character.blocks.push_back(std::make_shared<const Buffer>(block.begin(), block.end()));
    character.bytesSent += block.size();
}

/// Class 2: each row is a count of repeats, and then runs of white and black in turn.
/// Gives `ink` each black run. Returns the position of a run that overflows its row, if there is one.
template <typename Ink>
std::optional<std::size_t> walkCompressedRuns(Bytes data, int width, int height, const Ink& ink) {
    std::size_t at = 0;
    for (int y = 0; y < height && at < data.size();) {
        const int bottom = std::min(y + data[at++] + 1, height);
        bool isBlack = false;
        for (int x = 0; x < width && at < data.size(); isBlack = !isBlack) {
            const int end = x + data[at++];
            if (end > width)
                return at - 1;
            if (isBlack && end > x)
                ink(Area{x, y, end, bottom});
            x = end;
        }
        y = bottom;
    }
    return std::nullopt;
}

template <typename Ink>
void walkPlainRuns(Bytes data, int width, int height, const Ink& ink) {
    const std::size_t stride = bytesForBits(width);
    for (int y = 0; y < height; ++y) {
        const Bytes row = slice(data, y * stride, stride);
        const int end = std::min(width, static_cast<int>(row.size()) * 8);
        for (int x = 0; x < end; ++x) {
            const int start = x;
            while (x < end && bitAt(row.data(), x))
                ++x;
            if (x > start)
                ink(Area{start, y, x, y + 1});
        }
    }
}

// The rejections of these three count their offsets from the start of `data`.

std::optional<Rejection> readBitmapCharacter(SoftCharacter& character, Bytes data) {
    if (characterDescriptorEnd(data) < 16)
        return Rejection{"Descriptor size", fmt::format("it is {}, and a bitmap needs 14", data[2]), 2, 1};
    if (data[3] != 1 && data[3] != 2)
        return Rejection{"Class", fmt::format("it is {}, not 1 (plain) or 2 (compressed)", data[3]), 3, 1};
    if (data[4] > 3)
        return Rejection{"Orientation", fmt::format("it is {}, not 0 to 3", data[4]), 4, 1};
    const int width = readU16(data, 10);
    const int height = readU16(data, 12);
    if (width > longestBitmapSide)
        return Rejection{"Width", fmt::format("it is {}, and the most is {}", width, longestBitmapSide), 10, 2};
    if (height > longestBitmapSide)
        return Rejection{"Height", fmt::format("it is {}, and the most is {}", height, longestBitmapSide), 12, 2};
    character.compressed = data[3] == 2;
    character.orientation = data[4];
    character.dots = Area{0, 0, width, height}.moved(readS16(data, 6), -readS16(data, 8));
    character.advance = readS16(data, 14) / 4.0;
    const Bytes rows = slice(data, characterDescriptorEnd(data));
    if (!character.compressed)
        character.bytesExpected = static_cast<std::size_t>(bytesForBits(width)) * height;
    else if (const auto at = walkCompressedRuns(rows, width, height, [](const Area&) {}))
        return Rejection{"Character data", "a run reaches past the character's width",
                         characterDescriptorEnd(data) + *at, 1};
    appendBlock(character, rows);
    return std::nullopt;
}

std::optional<Rejection> readTrueTypeCharacter(SoftCharacter& character, Bytes data) {
    const std::size_t at = characterDescriptorEnd(data);
    if (data[3] != trueTypeFormat)
        return Rejection{"Class", fmt::format("it is {}, not 15", data[3]), 3, 1};
    // The size counts itself and the glyph id.
    if (data.size() < at + 4 || readU16(data, at) < 4)
        return Rejection{"Character data size", "it leaves no room for the glyph id", at, slice(data, at, 2).size()};
    character.glyphId = readU16(data, at + 2);
    character.bytesExpected = readU16(data, at) - 4U;
    const Bytes glyph = slice(data, at + 4, character.bytesExpected);
    appendBlock(character, glyph);
    if (!character.incomplete() && !isSoundGlyph(glyph))
        return Rejection{"Glyph data", "its contours or components do not fit its size", at + 4, glyph.size()};
    return std::nullopt;
}

std::optional<Rejection> readCharacter(SoftCharacter& character, Bytes data) {
    if (data.size() < 4 || data[2] < 2 || data.size() < characterDescriptorEnd(data))
        return Rejection{"Descriptor size", fmt::format("it does not fit the {} sent", counted(data.size(), "byte")), 0,
                         data.size()};
    if (character.technology == FontTechnology::Bitmap)
        return readBitmapCharacter(character, data);
    if (character.technology == FontTechnology::TrueType)
        return readTrueTypeCharacter(character, data);
    if (data[3] != 3 && data[3] != 4)
        return Rejection{"Class", fmt::format("it is {}, not 3 (contour) or 4 (compound)", data[3]), 3, 1};
    return std::nullopt;
}

void listCharacterDescriptor(FieldList& list, Bytes data) {
    const std::size_t end = characterDescriptorEnd(data);
    list.number("Descriptor size", 2, 1);
    list.choice("Class", 3,
                {{1, "bitmap"}, {2, "compressed bitmap"}, {3, "contour"}, {4, "compound"}, {15, "TrueType"}});
    if (readU8(data, 0) == bitmapFormat) {
        list.choice("Orientation", 4,
                    {{0, "portrait"}, {1, "landscape"}, {2, "reverse portrait"}, {3, "reverse landscape"}});
        list.signedNumber("Left offset", 6, 2);
        list.signedNumber("Top offset", 8, 2);
        list.number("Width", 10, 2);
        list.number("Height", 12, 2);
        list.signedNumber("Delta X", 14, 2);
        list.rest("Character data", end);
    } else if (readU8(data, 0) == trueTypeFormat) {
        list.number("Character data size", end, 2);
        list.number("Glyph id", end + 2, 2);
        list.rest("Glyph data", end + 4);
    } else if (readU8(data, 3) == 4) {
        list.signedNumber("Escapement", 4, 2);
        list.number("Components", 6, 1);
        list.rest("Component list", 8);
    } else {
        list.number("Contour data size", 4, 2);
        list.signedNumber("Metric data offset", 6, 2);
        list.signedNumber("Intellifont data offset", 8, 2);
        list.signedNumber("Contour tree offset", 10, 2);
        list.signedNumber("XY data offset", 12, 2);
        list.rest("Contour data", 14);
    }
}

} // namespace

Buffer SoftCharacter::data() const {
    Buffer all;
    for (const auto& block : blocks)
        append(all, *block);
    return all;
}

Box SoftCharacter::upright(const Area& area, Point dotsPerEm) const {
    const auto corner = [&](int x, int y) {
        const Point point = turned({static_cast<double>(x), static_cast<double>(y)}, -orientation);
        return Point{point.x / dotsPerEm.x, point.y / dotsPerEm.y};
    };
    return boxBetween(corner(area.left, area.top), corner(area.right, area.bottom));
}

std::vector<Box> SoftCharacter::runs(Point dotsPerEm) const {
    std::vector<Box> boxes;
    const auto ink = [&](const Area& run) { boxes.push_back(upright(run.moved(dots.left, dots.top), dotsPerEm)); };
    if (compressed)
        walkCompressedRuns(data(), dots.width(), dots.height(), ink);
    else
        walkPlainRuns(data(), dots.width(), dots.height(), ink);
    return boxes;
}

bool isContinuation(Bytes data) {
    return readU8(data, 1) != 0;
}

std::variant<SoftCharacter, Rejection> parseCharacter(Bytes data, Offset offset, const SoftCharacter* previous) {
    const auto technology = technologyOfCharacter(data);
    if (!technology)
        return Rejection{"Format", fmt::format("it is {}, not 4, 10 or 15", readU8(data, 0)), offset,
                         slice(data, 0, 1).size()};
    if (isContinuation(data)) {
        if (!previous || previous->technology != *technology)
            return Rejection{"Continuation", "there is no character to continue", offset + 1, 1};
        if (previous->blocks.size() > mostContinuations)
            return Rejection{"Continuation", fmt::format("the character has {} of them already", mostContinuations),
                             offset + 1, 1};
        SoftCharacter longer = *previous;
        longer.owner = newGlyphOwner();
        appendBlock(longer, slice(data, 2));
        return longer;
    }
    SoftCharacter character{*technology};
    if (auto rejection = readCharacter(character, data)) {
        rejection->offset += offset;
        return *rejection;
    }
    return character;
}

Fields characterFields(Bytes data, Offset offset) {
    FieldList list(data, offset);
    list.choice("Format", 0,
                {{bitmapFormat, "bitmap"}, {intellifontFormat, "Intellifont"}, {trueTypeFormat, "TrueType"}});
    list.number("Continuation", 1, 1);
    if (isContinuation(data)) {
        list.rest("Character data", 2);
        return list.take();
    }
    if (technologyOfCharacter(data))
        listCharacterDescriptor(list, data);
    const auto parsed = parseCharacter(data, offset);
    const auto* rejection = std::get_if<Rejection>(&parsed);
    return rejection ? list.ignored(*rejection) : list.take();
}

} // namespace pcl
