#include "tests/engine/font/downloads.h"

#include "engine/font/freetype.h"

#include <fontconfig/fontconfig.h>

#include <fstream>
#include <sstream>

namespace pcl::test {
namespace {

std::string plainRow(const std::string& row) {
    std::string bits(bytesForBits(row.size()), '\0');
    for (std::size_t x = 0; x < row.size(); ++x)
        if (row[x] == '#')
            bits[x / 8] = static_cast<char>(bits[x / 8] | 0x80 >> x % 8);
    return bits;
}

std::string runsOfRow(const std::string& row) {
    std::string runs;
    std::size_t x = 0;
    for (bool ink = false; x < row.size(); ink = !ink) {
        int length = 0;
        for (; x < row.size() && (row[x] == '#') == ink && length < 255; ++x)
            ++length;
        runs += static_cast<char>(length);
    }
    return runs;
}

std::string withChecksum(const std::string& data, std::size_t from) {
    int sum = 0;
    for (const std::uint8_t byte : slice(asBytes(data), from))
        sum += byte;
    return data + highFirst(-sum & 0xFF);
}

} // namespace

std::string fontDescriptor(const HeaderSpec& spec) {
    const int size = spec.format == 0 ? 64 : spec.format == 20 ? 68 : spec.format == 10 ? 80 : 72;
    std::string header = highFirst(size) + highFirst(spec.format, 1) + highFirst(spec.type, 1) + std::string(9, '\0') +
                         highFirst(spec.spacing, 1) + highFirst(spec.symbolSet) + highFirst(spec.pitch) +
                         highFirst(spec.height) + std::string(4, '\0') + highFirst(spec.weight, 1) +
                         highFirst(spec.typeface, 1) + highFirst(spec.typeface >> 8, 1) + std::string(21, '\0') +
                         "Test font       ";
    return spec.format == 20 ? header + highFirst(spec.resolution) + highFirst(spec.resolution) : header;
}

Picture pictureOfGlyph(const GlyphImage& image) {
    Picture picture(image.mask.height());
    for (int y = 0; y < image.mask.height(); ++y)
        for (int x = 0; x < image.mask.width(); ++x)
            picture[y] += bitAt(image.mask.row(y), x) ? '#' : '.';
    return picture;
}

std::string bitmapCharacter(const CharacterSpec& spec) {
    const Picture& rows = spec.picture;
    std::string data = highFirst(0x04000E01 + (spec.compressed ? 1 : 0), 4) + highFirst(spec.orientation << 8) +
                       highFirst(spec.left) + highFirst(spec.top) + highFirst(static_cast<int>(rows.front().size())) +
                       highFirst(static_cast<int>(rows.size())) + highFirst(spec.advance * 4);
    for (std::size_t y = 0; y < rows.size(); ++y) {
        int repeats = 0;
        for (; spec.compressed && y + 1 < rows.size() && rows[y + 1] == rows[y] && repeats < 255; ++y)
            ++repeats;
        data += spec.compressed ? highFirst(repeats, 1) + runsOfRow(rows[y]) : plainRow(rows[y]);
    }
    return data;
}

TrueTypeDonor::TrueTypeDonor() {
    FcPattern* pattern = FcNameParse(reinterpret_cast<const FcChar8*>("Liberation Serif:style=Regular"));
    FcResult result{};
    FcPattern* match = FcFontMatch(nullptr, pattern, &result);
    FcChar8* path = nullptr;
    FcPatternGetString(match, FC_FILE, 0, &path);
    std::ostringstream bytes;
    bytes << std::ifstream(reinterpret_cast<const char*>(path), std::ios::binary).rdbuf();
    file_ = bytes.str();
    FcPatternDestroy(match);
    FcPatternDestroy(pattern);
}

std::string TrueTypeDonor::table(const char* tag) const {
    const std::size_t entry = file_.find(tag);
    return file_.substr(readU32(asBytes(file_), entry + 8), readU32(asBytes(file_), entry + 12));
}

std::string TrueTypeDonor::header(int format, bool unbound) const {
    std::string directory = highFirst(0x10000, 4) + highFirst(4) + std::string(6, '\0');
    std::string tables;
    for (const char* tag : {"head", "hhea", "hmtx", "maxp"}) {
        directory += tag + highFirst(0, 4) + highFirst(12 + 4 * 16 + static_cast<int>(tables.size()), 4) +
                     highFirst(static_cast<int>(table(tag).size()), 4);
        tables += table(tag);
    }
    const int sizeBytes = format == 16 ? 4 : 2;
    const std::string descriptor =
        fontDescriptor({.format = format, .type = unbound ? 11 : 2, .symbolSet = unbound ? 56 : 14, .pitch = 512});
    return withChecksum(descriptor + highFirst(2048) + highFirst(0, 4) + highFirst(0x100) + "GT" +
                            highFirst(static_cast<int>(directory.size() + tables.size()), sizeBytes) + directory +
                            tables + highFirst(0xFFFF) + highFirst(0, sizeBytes),
                        64);
}

int TrueTypeDonor::glyphId(char32_t character) const {
    const FreeTypeLock freeType;
    FT_Face face = nullptr;
    FT_New_Memory_Face(freeType.library(), asBytes(file_).data(), static_cast<FT_Long>(file_.size()), 0, &face);
    const FT_UInt id = FT_Get_Char_Index(face, character);
    FT_Done_Face(face);
    return static_cast<int>(id);
}

std::string TrueTypeDonor::character(int glyphId) const {
    const std::string places = table("loca");
    const bool longPlaces = readU16(asBytes(table("head")), 50) != 0;
    const auto place = [&](std::size_t id) {
        return longPlaces ? readU32(asBytes(places), 4 * id) : 2U * readU16(asBytes(places), 2 * id);
    };
    const std::string glyph = table("glyf").substr(place(glyphId), place(glyphId + 1) - place(glyphId));
    return withChecksum(
        highFirst(0x0F00020F, 4) + highFirst(static_cast<int>(glyph.size()) + 4) + highFirst(glyphId) + glyph, 4);
}

} // namespace pcl::test
