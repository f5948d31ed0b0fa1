#include "engine/languages/pclxl/fonts/font_header.h"

#include "engine/base/text.h"
#include "engine/font/downloaded/font_segments.h"

#include <fmt/core.h>

namespace pcl::xl {
namespace {

constexpr std::size_t headerStart = 8;
constexpr std::size_t segmentPrefix = 6;
constexpr int trueTypeTechnology = 1;
constexpr int bitmapTechnology = 254;
constexpr std::string_view nullSegment = "\xFF\xFF";

constexpr std::pair<std::string_view, std::string_view> segmentNames[] = {
    {"BR", "Bitmap resolution"},
    {"GT", "Global TrueType data"},
    {"GC", "Galley characters"},
    {"VT", "Vertical substitutes"},
    {"VE", "Vertical exclusions"},
    {"VR", "Vertical rotation"},
    {"CE", "Character enhancement"},
    {"CC", "Character complement"},
    {"VI", "Vendor information"},
    {"TF", "Typeface name"},
    {"CP", "Copyright"},
    {"PA", "PANOSE"},
    {nullSegment, "Null segment"},
};

std::string_view segmentTitle(std::string_view name) {
    const auto* known = std::ranges::find(segmentNames, name, &std::pair<std::string_view, std::string_view>::first);
    return known == std::end(segmentNames) ? std::string_view{} : known->second;
}

/// With the null segment.
std::vector<FontSegment> segmentsOf(Bytes header) {
    constexpr std::size_t mostSegments = 256;
    std::vector<FontSegment> segments;
    for (std::size_t at = headerStart; at + segmentPrefix <= header.size() && segments.size() < mostSegments;) {
        const std::size_t size = readU32(header, at + 2);
        const Bytes data = slice(header, at + segmentPrefix, size);
        segments.push_back({asText(header.subspan(at, 2)), at, at + segmentPrefix, data, data.size() < size});
        at += segmentPrefix + size;
    }
    return segments;
}

std::optional<Error> checkSegments(const std::vector<FontSegment>& segments, std::size_t headerSize) {
    if (segments.empty())
        return Error{"IllegalFontData", "The font header has no segments."};
    const FontSegment& last = segments.back();
    if (last.name == nullSegment && (last.cutShort || !last.data.empty()))
        return Error{"IllegalNullSegmentSize", "The font header's null segment has a size other than 0."};
    if (last.cutShort)
        return Error{"IllegalFontData",
                     fmt::format("Segment {} reaches past the font header's end.", printable(asBytes(last.name)))};
    if (last.name != nullSegment)
        return Error{"MissingRequiredSegment", "The font header does not end with the null segment."};
    if (last.dataStart != headerSize)
        return Error{"IllegalFontData", "Bytes follow the font header's null segment."};
    for (const FontSegment& segment : segments)
        if (segmentTitle(segment.name).empty())
            return Error{"IllegalFontSegment",
                         fmt::format("A font header has no segment \"{}\".", printable(asBytes(segment.name)))};
    return std::nullopt;
}

std::optional<Error> readBitmapSegments(const std::vector<FontSegment>& segments, SoftHeader& header) {
    // A bitmap font has no size, and any em draws its dots right.
    constexpr double emsPerInch = 6;
    const FontSegment* resolution = findSegment(segments, "BR");
    if (resolution == nullptr)
        return Error{"MissingRequiredSegment", "The bitmap font has no BR segment to give its resolution."};
    const int across = readU16(resolution->data, 0);
    const int down = readU16(resolution->data, 2);
    if (resolution->data.size() != 4 || across == 0 || down == 0)
        return Error{"IllegalBitmapResolutionSegment", "Segment BR must be two resolutions, neither of them 0."};
    header.metrics.traits = {.scalable = false, .height = 72 / emsPerInch, .resolution = std::max(across, down)};
    header.metrics.unitsPerEm = {across / emsPerInch, down / emsPerInch};
    return std::nullopt;
}

std::optional<Error> readTrueTypeSegments(const std::vector<FontSegment>& segments, SoftHeader& header) {
    const FontSegment* global = findSegment(segments, "GT");
    if (global == nullptr)
        return Error{"MissingRequiredSegment", "The TrueType font has no GT segment."};
    const std::vector<FontSegment> tables = trueTypeTables(*global);
    const FontSegment* head = findSegment(tables, "head");
    if (head == nullptr || readU16(head->data, 18) == 0)
        return Error{"IllegalGlobalTrueTypeSegment", "Segment GT has no head table that gives the units to the em."};
    header.metrics.technology = FontTechnology::TrueType;
    header.metrics.unitsPerEm = Point{1, 1} * readU16(head->data, 18);
    // Characters of classes 1 and 2 bring their own metrics, so their fonts may lack these two tables.
    const FontSegment* widths = findSegment(tables, "hmtx");
    if (const FontSegment* horizontal = findSegment(tables, "hhea"); horizontal != nullptr && widths != nullptr) {
        append(header.metrics.widthTable, widths->data);
        header.metrics.fullWidths = readU16(horizontal->data, 34);
    }
    if (const FontSegment* galley = findSegment(segments, "GC")) {
        if (galley->data.size() != 6 + 6 * std::size_t{readU16(galley->data, 4)})
            return Error{"IllegalGalleyCharacterSegment", "The size of segment GC does not fit its count of regions."};
        append(header.galley, galley->data);
    }
    if (const FontSegment* vertical = findSegment(segments, "VT")) {
        if (vertical->data.size() % 4 != 0 || readU16(vertical->data, vertical->data.size() - 4) != 0xFFFF)
            return Error{"IllegalVerticalTxSegment", "Segment VT must be pairs of glyphs that end with FFFF."};
        append(header.verticalSubstitutes, vertical->data);
    }
    return std::nullopt;
}

Field segmentField(const FontSegment& segment) {
    const std::string_view title = segmentTitle(segment.name);
    Field field{title.empty() ? "Segment " + printable(asBytes(segment.name)) : std::string(title),
                counted(segment.data.size(), "byte"), segment.start, segmentPrefix + segment.data.size()};
    if (segment.name == "BR")
        field.value = fmt::format("{} x {} dpi", readU16(segment.data, 0), readU16(segment.data, 2));
    else if (segment.name == "VI" || segment.name == "CP")
        field.value = printable(segment.data, 80);
    else if (segment.name == "GT")
        for (const FontSegment& table : trueTypeTables(segment))
            field.children.push_back(
                {"Table " + printable(asBytes(table.name)), counted(table.data.size(), "byte"), table.start, 16});
    return field;
}

} // namespace

std::optional<Error> checkHeaderStart(Bytes header) {
    const int technology = readU8(header, 4);
    std::string fault;
    if (header.size() < headerStart)
        return std::nullopt;
    if (header[0] != 0)
        fault = fmt::format("its format is {}, not 0", header[0]);
    else if (technology != trueTypeTechnology && technology != bitmapTechnology)
        fault = fmt::format("its scaling technology is {}, not 1 (TrueType) or 254 (bitmap)", technology);
    else if (header[1] > (technology == bitmapTechnology ? 3 : 0))
        fault = fmt::format("it cannot have orientation {}", header[1]);
    else if (header[5] != 0)
        fault = fmt::format("its variety is {}, not 0", header[5]);
    if (fault.empty())
        return std::nullopt;
    return Error{"IllegalFontHeaderFields", fmt::format("The font header is invalid: {}.", fault)};
}

std::variant<SoftHeader, Error> parseSoftHeader(Bytes header) {
    const std::vector<FontSegment> segments = segmentsOf(header);
    SoftHeader parsed{.symbolSet = readU16(header, 2), .orientation = readU8(header, 1)};
    std::optional<Error> error = checkHeaderStart(header);
    if (!error)
        error = checkSegments(segments, header.size());
    if (!error)
        error = header[4] == bitmapTechnology ? readBitmapSegments(segments, parsed)
                                              : readTrueTypeSegments(segments, parsed);
    if (error)
        return *error;
    return parsed;
}

Fields softHeaderFields(Bytes header) {
    if (header.size() < headerStart)
        return {};
    const char* technology = header[4] == trueTypeTechnology ? " (TrueType)"
                             : header[4] == bitmapTechnology ? " (bitmap)"
                                                             : "";
    const SymbolSetId symbolSet = readU16(header, 2);
    Fields fields{{"Format", std::to_string(header[0]), 0, 1},
                  {"Orientation", std::to_string(header[1]), 1, 1},
                  {"Symbol set", symbolSet == 0 ? "0" : symbolSetText(symbolSet), 2, 2},
                  {"Scaling technology", std::to_string(header[4]) + technology, 4, 1},
                  {"Variety", std::to_string(header[5]), 5, 1},
                  {"Number of characters", std::to_string(readU16(header, 6)), 6, 2}};
    for (const FontSegment& segment : segmentsOf(header))
        fields.push_back(segmentField(segment));
    return fields;
}

} // namespace pcl::xl
