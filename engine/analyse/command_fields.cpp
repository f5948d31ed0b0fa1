#include "engine/analyse/anatomy.h"
#include "engine/analyse/describe.h"
#include "engine/base/field_reader.h"
#include "engine/base/text.h"
#include "engine/interpret/legacy/legacy.h"
#include "engine/interpret/raster/crd.h"
#include "engine/interpret/text/text.h"
#include "engine/syntax/hpgl_instructions.h"
#include "engine/syntax/pjl.h"

namespace pcl {
namespace {

Fields withRejection(Fields fields, const std::optional<Rejection>& rejection) {
    if (rejection)
        fields.push_back(
            {"Ignored because", rejection->field + " " + rejection->reason, rejection->offset, rejection->length});
    return fields;
}

Fields crdFields(Bytes data, Offset offset) {
    DecodedCrd crd = decodeCrd(data, offset);
    if (!crd.rejection) {
        std::vector<std::string> names;
        for (const Device& device : devices())
            if (device.acceptsCrd(crd.format))
                names.emplace_back(device.name);
        crd.fields.push_back({"Accepted by", joined(names), offset});
    }
    return withRejection(std::move(crd.fields), crd.rejection);
}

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

Fields opcodeFields(const Page& page, const RowRecord& row) {
    const Bytes payload = row.payload(page.job());
    Fields fields;
    for (const Opcode& opcode : opcodesOf(page, row))
        fields.push_back(opcodeField(opcode, payload, row.offset + row.header, row.rowMethod));
    return fields;
}

Fields lookupTableFields(Bytes data, Offset offset) {
    constexpr std::size_t tableBytes = 256;
    Fields fields{{"Colour space", std::to_string(readU8(data, 0)), offset, 1}};
    for (std::size_t table = 0, at = 2; table < 3 && at + tableBytes <= data.size(); ++table, at += tableBytes)
        fields.push_back(
            {fmt::format("Table {}", table + 1), hexBytes(slice(data, at, tableBytes), 8), offset + at, tableBytes});
    return fields;
}

Fields ditherMatrixFields(Bytes data, Offset offset) {
    FieldReader reader(data, offset);
    reader.number("Format", 1, 0, 0);
    reader.number("Number of planes", 1, 1, 3);
    reader.number("Height", 2, 1, UINT16_MAX);
    reader.number("Width", 2, 1, UINT16_MAX);
    reader.remainder("Thresholds");
    return std::move(reader.fields);
}

Fields pjlFields(Bytes data, Offset offset) {
    PjlLine line = parsePjl(data, offset);
    return std::move(line.options);
}

} // namespace

Fields fieldsOf(const Page& page, StepIndex step) {
    if (!mayHaveFields(page, step))
        return {};
    const Command& command = page.steps[step].command;
    const Bytes data = command.data(page.job());
    const Offset offset = command.dataOffset();
    switch (command.op) {
    case Op::TransferPlane:
    case Op::TransferRow: return opcodeFields(page, page.rowsOf(step).front());
    case Op::ConfigureRaster: return crdFields(data, offset);
    case Op::ConfigureImage: {
        DecodedCid cid = decodeCid(data, offset);
        return withRejection(std::move(cid.fields), cid.rejection);
    }
    case Op::DownloadPattern: {
        DecodedPattern tile = decodePattern(data, offset);
        return withRejection(std::move(tile.fields), tile.rejection);
    }
    case Op::LookupTables: return lookupTableFields(data, offset);
    case Op::DitherMatrix: return ditherMatrixFields(data, offset);
    case Op::Pjl: return pjlFields(data, offset);
    case Op::Hpgl: return hpglFields(data, offset);
    default:
        return command.info().has(policy::obsolete) ? legacyCommandFields(command, page.job())
                                                    : textCommandFields(command, page.job());
    }
}

bool mayHaveFields(const Page& page, StepIndex step) {
    constexpr std::array structured{Op::ConfigureRaster, Op::ConfigureImage,  Op::DownloadPattern,
                                    Op::LookupTables,    Op::DitherMatrix,    Op::FontHeader,
                                    Op::CharacterData,   Op::DefineSymbolSet, Op::VfcTable};
    const Command& command = page.steps[step].command;
    const Bytes data = command.data(page.job());
    if (data.empty())
        return false;
    if (isTransfer(command.op))
        return !page.rowsOf(step).empty() && !isBlockMethod(page.rowsOf(step).front().method);
    if (command.op == Op::Pjl)
        return !pjlFields(data, 0).empty();
    if (command.op == Op::Hpgl)
        return data.size() > 3 || (data.size() == 3 && data.back() != ';');
    return std::ranges::count(structured, command.op) > 0;
}

} // namespace pcl
