#include "engine/analyse/describe.h"

#include "engine/analyse/rows.h"
#include "engine/base/text.h"
#include "engine/codec/row_decoder.h"
#include "engine/interpret/raster/crd.h"
#include "engine/syntax/hpgl_instructions.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::string transferMeaning(const Page& page, StepIndex step) {
    const std::span<const RowRecord> rows = page.rowsOf(step);
    if (rows.empty())
        return counted(page.steps[step].command.count(), "byte");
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
    const Command& command = page.steps[step].command;
    const Bytes data = command.data(page.job());
    switch (command.op) {
    case Op::TransferPlane:
    case Op::TransferRow: return transferMeaning(page, step);
    case Op::Text:
    case Op::DisplayedText:
    case Op::FirmwareText:
    case Op::TransparentData: return printable(data);
    case Op::Pjl: return printable(asBytes(trimmed(asText(slice(data, 4)))));
    case Op::Hpgl: return hpglSummary(data);
    case Op::Padding: return counted(data.size(), "byte");
    case Op::Foreign:
        return fmt::format("{}, {}", languageName(static_cast<Language>(command.whole())), sizeText(data.size()));
    case Op::Malformed: return command.truncated ? "cut off" : "no valid letter ends it";
    case Op::LogicalOperation:
        if (command.count() > UINT8_MAX)
            break;
        return fmt::format("{}: {}", command.count(), operationFormula(static_cast<std::uint8_t>(command.count())));
    case Op::PageSize:
        if (const Paper* paper = paperByCode(command.whole()))
            return std::string(paper->name);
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

std::string remarkOf(const Step& step) {
    const CommandInfo& info = step.command.info();
    std::vector<std::string> remarks;
    if (step.command.truncated)
        remarks.emplace_back("cut off");
    if (step.outcome == Step::Outcome::Ignored)
        remarks.emplace_back("ignored");
    else if (step.outcome == Step::Outcome::Stored)
        remarks.emplace_back("stored in a macro");
    else if (step.outcome == Step::Outcome::Carried)
        remarks.emplace_back("goes on from the page before");
    else if (info.effect == Effect::Ignored)
        remarks.emplace_back("not acted on");
    else if (step.command.op == Op::Unknown)
        remarks.emplace_back("skipped");
    if (info.has(policy::obsolete))
        remarks.push_back(info.replacement.empty() ? "obsolete" : fmt::format("obsolete: use {}", info.replacement));
    return joined(remarks, "; ");
}

} // namespace

Description describeStep(const Page& page, StepIndex step) {
    const Command& command = page.steps[step].command;
    return {sequenceText(command, page.job()),
            command.op == Op::Hpgl ? hpglName(command.bytes(page.job())) : std::string(command.info().name),
            meaningOf(page, step), remarkOf(page.steps[step])};
}

std::string pageCaption(const Page& page) {
    if (page.ejectStep == none)
        return "nothing is printed";
    const State& state = page.state;
    std::vector<std::string> parts{std::string(state.format.paper.name),
                                   valueMeaning(Op::Orientation, state.format.orientation)};
    if (page.resolution > 0)
        parts.push_back(fmt::format("{} dpi", page.resolution));
    if (state.job.duplex != 0)
        parts.push_back(fmt::format("{} of sheet {}", state.feed.backSide ? "back" : "front", state.feed.sheet));
    return joined(parts);
}

} // namespace pcl
