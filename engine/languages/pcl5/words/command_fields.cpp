#include "engine/base/field_reader.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"
#include "engine/languages/pcl5/legacy/legacy.h"
#include "engine/languages/pcl5/model/image_data.h"
#include "engine/languages/pcl5/model/patterns.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/raster/crd.h"
#include "engine/languages/pcl5/syntax/steps.h"
#include "engine/languages/pcl5/text/text.h"
#include "engine/languages/pcl5/words/describe.h"
#include "engine/page/raster/row_words.h"

namespace pcl::pcl5 {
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
        for (const Profile& device : profiles())
            if (device.acceptsCrd(crd.format))
                names.emplace_back(device.name);
        crd.fields.push_back({"Accepted by", joined(names), offset});
    }
    return withRejection(std::move(crd.fields), crd.rejection);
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

Fields cidFields(Bytes data, Offset offset) {
    DecodedCid cid = decodeCid(data, offset);
    return withRejection(std::move(cid.fields), cid.rejection);
}

Fields patternFields(Bytes data, Offset offset) {
    DecodedPattern tile = decodePattern(data, offset);
    return withRejection(std::move(tile.fields), tile.rejection);
}

Fields rowFields(const Page& page, StepIndex step) {
    return opcodeFields(page, page.rowsOf(step).front());
}

template <Fields (*decode)(Bytes, Offset)>
Fields ofData(const Page& page, StepIndex step) {
    const Command command = commandOf(page.steps[step]);
    return decode(command.data(page.job()), command.dataOffset());
}

template <Fields (*decode)(const Command&, Bytes)>
Fields ofCommand(const Page& page, StepIndex step) {
    return decode(commandOf(page.steps[step]), page.job());
}

} // namespace

FieldSource commandFields(const Page& page, StepIndex step) {
    const Bytes data = page.steps[step].data(page.job());
    if (data.empty())
        return nullptr;
    switch (opOf(page.steps[step])) {
    case Op::TransferPlane:
    case Op::TransferRow:
        return page.rowsOf(step).empty() || isBlockMethod(page.rowsOf(step).front().method) ? nullptr : rowFields;
    case Op::Hpgl: return data.size() > 3 || (data.size() == 3 && data.back() != ';') ? ofData<hpglFields> : nullptr;
    case Op::ConfigureRaster: return ofData<crdFields>;
    case Op::ConfigureImage: return ofData<cidFields>;
    case Op::DownloadPattern: return ofData<patternFields>;
    case Op::LookupTables: return ofData<lookupTableFields>;
    case Op::DitherMatrix: return ofData<ditherMatrixFields>;
    case Op::LogicalPage: return ofData<logicalPageFields>;
    case Op::FontHeader:
    case Op::CharacterData:
    case Op::DefineSymbolSet: return ofCommand<textCommandFields>;
    case Op::VfcTable: return ofCommand<legacyCommandFields>;
    default: return nullptr;
    }
}

} // namespace pcl::pcl5
