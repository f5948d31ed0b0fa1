#include "engine/base/field_list.h"
#include "engine/font/downloaded/font_header.h"
#include "engine/font/downloaded/font_segments.h"
#include "engine/font/resident/resident_font.h"

#include <fmt/core.h>

namespace pcl {
namespace {

void listCommonDescriptor(FieldList& list, Bytes data) {
    list.number("Descriptor size", 0, 2);
    list.choice("Header format", 2,
                {{0, "bitmap"},
                 {10, "bound Intellifont"},
                 {11, "unbound Intellifont"},
                 {15, "TrueType"},
                 {16, "universal"},
                 {20, "bitmap with resolution"}});
    list.choice("Font type", 3,
                {{0, "7-bit"},
                 {1, "8-bit"},
                 {2, "8-bit, all codes"},
                 {3, "16-bit"},
                 {10, "unbound, MSL"},
                 {11, "unbound, Unicode"}});
    list.number("Style, high byte", 4, 1);
    list.number("Baseline", 6, 2);
    list.number("Cell width", 8, 2);
    list.number("Cell height", 10, 2);
    list.choice("Orientation", 12,
                {{0, "portrait"}, {1, "landscape"}, {2, "reverse portrait"}, {3, "reverse landscape"}});
    list.choice("Spacing", 13, {{0, "fixed"}, {1, "proportional"}, {2, "dual fixed"}});
    list.text("Symbol set", 14, 2, symbolSetText(readU16(data, 14)));
    list.number("Pitch", 16, 2);
    list.number("Height", 18, 2);
    list.number("x-height", 20, 2);
    list.signedNumber("Width type", 22, 1);
    list.choice("Style", 23, {{0, "upright"}, {1, "italic"}, {4, "condensed"}, {5, "condensed italic"}});
    list.signedNumber("Stroke weight", 24, 1);
    list.text("Typeface", 25, data.size() > 26 ? 2 : 1, typefaceText(readU8(data, 26) << 8 | readU8(data, 25)));
    list.number("Serif style", 27, 1);
    list.choice("Quality", 28, {{0, "data processing"}, {1, "near letter"}, {2, "letter"}});
    list.signedNumber("Placement", 29, 1);
    list.signedNumber("Underline position", 30, 1);
    list.number("Underline thickness", 31, 1);
    list.number("Text height", 32, 2);
    list.number("Text width", 34, 2);
    list.number("First code", 36, 2);
    list.number("Last code", 38, 2);
    list.number("Pitch extended", 40, 1);
    list.number("Height extended", 41, 1);
    list.number("Cap height", 42, 2);
    list.number("Font number", 44, 4);
    list.text("Font name", 48, 16,
              printable(slice(data, 48, std::min<std::size_t>(16, asText(slice(data, 48)).find('\0')))));
}

void listIntellifontDescriptor(FieldList& list, int format) {
    list.number("Scale factor", 64, 2);
    list.number("X resolution", 66, 2);
    list.number("Y resolution", 68, 2);
    list.signedNumber("Master underline position", 70, 2);
    list.number("Master underline thickness", 72, 2);
    list.number("OR threshold", 74, 2);
    list.signedNumber("Italic angle", 76, 2);
    if (format == 11)
        list.hex("Character complement", 78, 8);
    list.number("Global data size", format == 11 ? 86 : 78, 2);
}

std::string_view segmentMeaning(std::string_view name) {
    constexpr std::pair<std::string_view, std::string_view> meanings[] = {{"AP", "application support"},
                                                                          {"BR", "bitmap resolution"},
                                                                          {"CC", "character complement"},
                                                                          {"CE", "character enhancement"},
                                                                          {"CP", "copyright"},
                                                                          {"GC", "galley characters"},
                                                                          {"GI", "global Intellifont data"},
                                                                          {"GT", "global TrueType data"},
                                                                          {"IF", "Intellifont face data"},
                                                                          {"PA", "PANOSE description"},
                                                                          {"PF", "PostScript name"},
                                                                          {"TF", "typeface string"},
                                                                          {"VR", "vertical rotation"},
                                                                          {"VT", "vertical substitution"},
                                                                          {"XW", "X font name"}};
    for (const auto& [known, meaning] : meanings)
        if (known == name)
            return meaning;
    return "unknown";
}

void listSegments(FieldList& list, Bytes data, Offset offset) {
    list.number("Scale factor", 64, 2);
    list.signedNumber("Master underline position", 66, 2);
    list.number("Master underline thickness", 68, 2);
    list.choice("Scaling technology", 70, {{0, "Intellifont"}, {1, "TrueType"}, {254, "bitmap"}});
    list.number("Variety", 71, 1);
    for (const FontSegment& segment : fontSegments(data)) {
        FieldList parts(data, offset);
        if (segment.name == "GT")
            for (const FontSegment& table : trueTypeTables(segment))
                parts.text("Table " + printable(asBytes(table.name)), table.dataStart, table.data.size(),
                           counted(table.data.size(), "byte"));
        else if (segment.name == "CP" || segment.name == "PF" || segment.name == "XW")
            parts.text("Text", segment.dataStart, segment.data.size(), printable(segment.data));
        else
            parts.hex("Data", segment.dataStart, segment.data.size());
        list.text("Segment " + printable(asBytes(segment.name)), segment.start,
                  segment.dataStart - segment.start + segment.data.size(),
                  fmt::format("{}, {}", segmentMeaning(segment.name), counted(segment.data.size(), "byte")),
                  parts.take());
    }
}

} // namespace

Fields fontHeaderFields(Bytes data, Offset offset) {
    FieldList list(data, offset);
    listCommonDescriptor(list, data);
    const int format = readU8(data, 2);
    if (format == 20) {
        list.number("X resolution", 64, 2);
        list.number("Y resolution", 66, 2);
    } else if (format == 10 || format == 11) {
        listIntellifontDescriptor(list, format);
    } else if (format == 15 || format == 16) {
        listSegments(list, data, offset);
    }
    const auto parsed = parseFontHeader(data, offset);
    if (const auto* rejection = std::get_if<Rejection>(&parsed))
        return list.ignored(*rejection);
    Fields fields = list.take();
    if (const FontTraits& traits = std::get<FontHeader>(parsed).traits; !traits.scalable) {
        fields.push_back({"Point size", numberText(traits.height), offset});
        if (!traits.proportional)
            fields.push_back({"Characters an inch", numberText(traits.pitch), offset});
    }
    return fields;
}

} // namespace pcl
