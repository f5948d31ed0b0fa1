#include "engine/page/raster/row_words.h"

#include "engine/base/text.h"
#include "engine/codec/predicted_rows.h"

namespace pcl {
namespace {

Field opcodeField(const Opcode& opcode, Bytes payload, Offset start, int rowMethod) {
    constexpr std::array names{"Literal", "Run", "No operation"};
    Field field{names[static_cast<std::size_t>(opcode.kind)], opcode.meaning, start + opcode.offset, opcode.length};
    std::size_t at = opcode.offset;
    const auto addPart = [&](const char* name, std::size_t length) {
        if (length > 0)
            field.children.push_back({name, hexBytes(slice(payload, at, length)), start + at, length});
        at += length;
    };
    if (rowMethod == method::unencoded)
        return field;
    addPart("Command byte", 1);
    addPart("Offset bytes", opcode.offsetBytes);
    const bool mixed = rowMethod == method::rgbDelta && opcode.countBytes > 0;
    addPart("Count bytes", mixed ? 0 : opcode.countBytes);
    addPart(mixed ? "Pixels and count bytes" : "Data", opcode.offset + opcode.length - at);
    return field;
}

} // namespace

int rowNumber(const Page& page, const RowRecord& row) {
    const std::int64_t rows = page.blocks[row.block].format->rowsPerStrip(page.componentOf(row));
    return static_cast<int>(std::min<std::int64_t>(row.strip * rows + page.slotOf(row).row, INT32_MAX / 2));
}

std::string planeName(const Component& component, int plane) {
    const std::string name(colorantName(component.colorant));
    return component.planes == 1 ? name : fmt::format("{}, plane {}", name, plane);
}

std::string rowTitle(const Page& page, const RowRecord& row) {
    return fmt::format("{}, row {}", planeName(page.componentOf(row), page.planeOf(row)), rowNumber(page, row));
}

std::vector<Opcode> opcodesOf(const Page& page, const RowRecord& row) {
    if (row.rowMethod == method::deltaPlus || row.rowMethod == method::jetReadyLossless)
        return explainPredictedRow(row.rowMethod, row.payload(page.job()));
    return methodHas(row.method, Method::opaque) || isBlockMethod(row.rowMethod)
               ? std::vector<Opcode>{}
               : explainRow(row.rowMethod, row.payload(page.job()));
}

Fields opcodeFields(const Page& page, const RowRecord& row) {
    const Bytes payload = row.payload(page.job());
    Fields fields;
    for (const Opcode& opcode : opcodesOf(page, row))
        fields.push_back(opcodeField(opcode, payload, row.offset + row.header, row.rowMethod));
    return fields;
}

} // namespace pcl
