#include "engine/languages/pclxl/syntax/tables.h"

#include <algorithm>

namespace pcl::xl {
namespace {

/// Calls `visit(value, name)` for each name of a list such as "eGray eRGB 6 eSRGB".
template <typename Visit>
constexpr void forEachName(std::string_view names, Visit visit) {
    for (std::uint32_t value = 0; !names.empty();) {
        const std::string_view word = names.substr(0, names.find(' '));
        names.remove_prefix(std::min(word.size() + 1, names.size()));
        if (word.front() > '9') {
            visit(value++, word);
            continue;
        }
        value = 0;
        for (const char digit : word)
            value = value * 10 + (digit - '0');
    }
}

constexpr auto attributeTable = [] {
    using namespace form;
    std::array<AttributeInfo, 192> table{};
#define PCLSCOPE_XL_ATTRIBUTE(name, number, forms, names) table[number] = {#name, forms, names};
#include "engine/languages/pclxl/syntax/attributes.def"
#undef PCLSCOPE_XL_ATTRIBUTE
    for (AttributeInfo& info : table)
        forEachName(info.valueNames,
                    [&](std::uint32_t value, std::string_view) { info.namedValues |= value < 32 ? 1U << value : 0; });
    return table;
}();

constexpr auto operatorTable = [] {
    using namespace flag;
    using enum Attribute;
    std::array<OperatorInfo, 256> table{{{"Stream header"}, {"White space"}, {"Unreadable bytes"}}};
#define PCLSCOPE_XL_LIST(...) {__VA_ARGS__}
#define PCLSCOPE_XL_OPERATOR(name, tag, scope, flags, required, optional)                                              \
    table[tag] = {#name, Scope::scope, flags, PCLSCOPE_XL_LIST required, PCLSCOPE_XL_LIST optional};
#include "engine/languages/pclxl/syntax/operators.def"
#undef PCLSCOPE_XL_OPERATOR
#undef PCLSCOPE_XL_LIST
    return table;
}();

constexpr std::pair<std::uint32_t, std::string_view> extensionNames[] = {
    {0x68701001, "HP colour treatment"},
    {0x68701002, "HP halftone method"},
    {0x68701003, "HP colour table"},
    {0x68702002, "HP media finish"},
    {0x68702004, "HP internal lookup table"},
    {0x68702011, "FastRaster session"},
    {extension::fastRasterStrip, "FastRaster strip"},
    {extension::jetReadyBegin, "JetReady begin image"},
    {extension::jetReadyStrip, "JetReady strip"},
    {extension::jetReadyEnd, "JetReady end image"},
    {0x68704003, "JetReady stream"},
};

std::string_view namesOfValues(Op op, Attribute attribute) {
    if (attribute < Attribute::AllObjectTypes || attribute > Attribute::RasterObjects)
        return infoOf(attribute).valueNames;
    switch (op) {
    case Op::SetColorTreatment: return infoOf(Attribute::ColorTreatment).valueNames;
    case Op::SetHalftoneMethod: return "eHighLPI eMediumLPI eLowLPI";
    case Op::SetNeutralAxis: return "eTonerBlack eProcessBlack";
    case Op::SetColorTrapping: return "eDisable eMax eNormal eLight";
    case Op::SetAdaptiveHalftoning: return "eDisable eEnable";
    default: return {};
    }
}

} // namespace

const AttributeInfo& infoOf(Attribute attribute) {
    const auto number = static_cast<std::size_t>(attribute);
    return attributeTable[number < attributeTable.size() ? number : 0];
}

const OperatorInfo& infoOf(Op op) {
    return operatorTable[static_cast<std::size_t>(op)];
}

std::pair<Op, Op> bracketsOf(Scope scope) {
    switch (scope) {
    case Scope::Page: return {Op::BeginPage, Op::EndPage};
    case Scope::FontHeader: return {Op::BeginFontHeader, Op::EndFontHeader};
    case Scope::Characters: return {Op::BeginChar, Op::EndChar};
    case Scope::Stream: return {Op::BeginStream, Op::EndStream};
    case Scope::Image: return {Op::BeginImage, Op::EndImage};
    case Scope::Pattern: return {Op::BeginRastPattern, Op::EndRastPattern};
    case Scope::Scan: return {Op::BeginScan, Op::EndScan};
    default: return {Op::BeginSession, Op::EndSession};
    }
}

std::string_view valueName(Op op, Attribute attribute, std::uint32_t value) {
    std::string_view found;
    forEachName(namesOfValues(op, attribute),
                [&](std::uint32_t each, std::string_view name) { found = each == value ? name : found; });
    for (const auto& [number, name] : extensionNames)
        found = attribute == Attribute::VUExtension && number == value ? name : found;
    return found;
}

std::optional<std::uint32_t> namedValue(Op op, Attribute attribute, std::string_view name) {
    std::optional<std::uint32_t> found;
    forEachName(namesOfValues(op, attribute), [&](std::uint32_t value, std::string_view each) {
        if (each == name)
            found = value;
    });
    return found;
}

std::string_view numberName(Number number) {
    constexpr std::string_view names[] = {"ubyte", "uint16", "uint32", "sint16", "sint32", "real32"};
    return names[static_cast<std::size_t>(number)];
}

std::string_view layoutSuffix(Layout layout) {
    constexpr std::string_view suffixes[] = {"", "_array", "_xy", "", "_box"};
    return suffixes[static_cast<std::size_t>(layout)];
}

} // namespace pcl::xl
