#include "engine/languages/pcl5/words/describe.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"
#include "engine/languages/pcl5/model/image_data.h"
#include "engine/languages/pcl5/model/patterns.h"
#include "engine/languages/pcl5/printer/names.h"
#include "engine/languages/pcl5/printer/paper.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/raster/crd.h"
#include "engine/languages/pcl5/syntax/steps.h"
#include "engine/page/paint/operation_formula.h"
#include "engine/page/raster/row_words.h"
#include "engine/page/words.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

std::string transferMeaning(const Page& page, StepIndex step) {
    const std::span<const RowRecord> rows = page.rowsOf(step);
    if (rows.empty())
        return counted(commandOf(page.steps[step]).count(), "byte");
    const RowRecord& row = rows.front();
    if (isBlockMethod(row.method))
        return fmt::format("{}, method {}", counted(rows.back().strip - row.strip + 1, "row"), row.method);
    return fmt::format("{}, method {}", rowTitle(page, row), row.method);
}

std::string dataMeaning(const Command& command, Bytes data) {
    const auto rejected = [](const Rejection& fault) { return fmt::format("{} {}", fault.field, fault.reason); };
    switch (command.op) {
    case Op::ConfigureRaster: {
        if (data.empty())
            return "back to one black plane at 75 dpi";
        const DecodedCrd crd = decodeCrd(data, 0);
        return crd.rejection ? rejected(*crd.rejection) : "format " + crd.format.signature();
    }
    case Op::ConfigureImage: {
        const DecodedCid cid = decodeCid(data, 0);
        return cid.rejection ? rejected(*cid.rejection)
                             : std::string(encodingName(cid.configuration.encoding)) + ", " +
                                   counted(cid.configuration.bitsPerIndex, "bit") + " an index";
    }
    case Op::DownloadPattern: {
        const DecodedPattern tile = decodePattern(slice(data, 0, 16), 0);
        return tile.rejection ? rejected(*tile.rejection)
                              : fmt::format("{} x {} pixels", tile.pattern.width, tile.pattern.height);
    }
    default: return data.size() <= 16 && !data.empty() ? hexBytes(data) : counted(data.size(), "byte");
    }
}

std::string meaningOf(const Page& page, StepIndex step) {
    if (const auto explained = page.explanations.find(step); explained != page.explanations.end())
        return displayable(explained->second);
    const Command command = commandOf(page.steps[step]);
    const Bytes data = command.data(page.job());
    switch (command.op) {
    case Op::TransferPlane:
    case Op::TransferRow: return transferMeaning(page, step);
    case Op::Text:
    case Op::DisplayedText:
    case Op::FirmwareText:
    case Op::TransparentData: return printable(data);
    case Op::Hpgl: return hpglSummary(data);
    case Op::Padding: return counted(data.size(), "byte");
    case Op::CompressionMethod: return methodName(command.whole());
    case Op::Malformed: return command.truncated ? "cut off" : "no valid letter ends it";
    case Op::LogicalOperation:
        if (command.count() > UINT8_MAX)
            break;
        return fmt::format("{}: {}", command.count(), operationFormula(static_cast<std::uint8_t>(command.count())));
    case Op::PageSize:
        if (const Paper* paper = paperByCode(command.count()))
            return std::string(paper->name);
        break;
    case Op::AlphanumericId: return alphanumericIdMeaning(data);
    case Op::DriverConfiguration:
        if (std::string meaning = driverConfigurationMeaning(data); !meaning.empty())
            return meaning;
        break;
    case Op::PrimarySymbolSet:
    case Op::SecondarySymbolSet: return fmt::format("{}{}", command.count(), command.letter(page.job()));
    default: break;
    }
    if (command.info().has(policy::label))
        return printable(asBytes(labelText(command, page.job())));
    if (command.info().has(policy::data) || !data.empty())
        return command.info().has(policy::control) ? valueMeaning(command.op, 0) : dataMeaning(command, data);
    if (command.info().has(policy::relative))
        return (!command.hasSign    ? "to "
                : command.value < 0 ? "by "
                                    : "by +") +
               valueMeaning(command.op, command.value);
    return valueMeaning(command.op, command.value);
}

std::string remarkOf(const Page& page, const Step& step) {
    const CommandInfo& info = commandOf(step).info();
    std::vector<std::string> remarks;
    if (commandOf(step).truncated)
        remarks.emplace_back("cut off");
    if (step.outcome != Step::Outcome::Ran)
        remarks.emplace_back(outcomeRemark(step));
    else if (info.effect == Effect::Ignored)
        remarks.emplace_back("not acted on");
    else if (commandOf(step).op == Op::Unknown)
        remarks.emplace_back("skipped");
    if (info.has(policy::obsolete))
        remarks.push_back(info.replacement.empty() ? "obsolete" : fmt::format("obsolete: use {}", info.replacement));
    if (info.has(policy::data) && profileOf(*page.device).watchesData &&
        asText(step.data(page.job())).find("\033?") != std::string_view::npos)
        remarks.emplace_back("its data holds Esc?, to which the printer replies with a status such as 0x70");
    return joined(remarks, "; ");
}

} // namespace

Description describeCommand(const Page& page, StepIndex step) {
    const Command command = commandOf(page.steps[step]);
    return {sequenceText(command, page.job()),
            command.op == Op::Hpgl ? hpglName(command.bytes(page.job())) : std::string(command.info().name),
            meaningOf(page, step), remarkOf(page, page.steps[step]), command.op == Op::Hpgl};
}

} // namespace pcl::pcl5
