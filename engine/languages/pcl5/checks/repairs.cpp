#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/codec/row_decoder.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/checks/near_miss.h"
#include "engine/languages/pcl5/edits/edit.h"
#include "engine/languages/pcl5/raster/crd.h"
#include "engine/languages/pcl5/reasons/reasons.h"

#include <fmt/core.h>

namespace pcl::pcl5::checks {
namespace {

/// Whether data is a whole row like its neighbours. If it is not, bytes were lost or added, and the count was right.
bool isWholeRow(const Page& page, const RowRecord& row, Bytes data) {
    if (isBlockMethod(row.method))
        return false;
    Buffer pixels(limits::rasterRowBytes);
    const RowResult result = decodeRow(row.method, data, pixels);
    std::uint32_t shortest = UINT32_MAX;
    std::uint32_t longest = 0;
    for (const RowRecord& other : page.rowsOf(page.blocks[row.block])) {
        if (other.step != row.step && other.slot == row.slot && other.encoded > 0) {
            shortest = std::min(shortest, other.decoded);
            longest = std::max(longest, other.decoded);
        }
    }
    // Where every row is miscounted, the others are short too.
    const bool likeOthers = result.extent <= longest && (row.method != 0 || result.extent >= shortest);
    return result.status == RowStatus::Complete &&
           (likeOthers || (result.extent > row.decoded && (row.decoded == longest || longest == 0)));
}

std::vector<Edit> recount(const Page& page, StepIndex step) {
    const Command command = commandOf(page.steps[step]);
    const std::string_view data = asText(slice(page.job(), command.dataOffset(), command.count() + (1 << 16)));
    const auto rows = page.rowsOf(step);
    if (rows.empty() || command.continues)
        return {};
    for (std::size_t end = data.find("\033*"); end != std::string_view::npos; end = data.find("\033*", end + 1)) {
        if (!data.substr(end).starts_with("\033*b") && !data.substr(end).starts_with("\033*r"))
            continue;
        // A line end after the data was added to it, and is no part of the row.
        if (std::cmp_equal(end, command.count()) || !isWholeRow(page, rows.front(), asBytes(data.substr(0, end))))
            return {};
        const Offset value = command.offset + (command.combined ? 0 : 3);
        return {textEdit(value, command.dataOffset() - 1 - value, std::to_string(end),
                         fmt::format("Change the count of {} to {}", sequenceText(command, page.job()), end))};
    }
    return {};
}

void swapWords(const Fields& fields, Bytes sent, Buffer& data) {
    for (const Field& field : fields) {
        if (field.length == 2 && field.children.empty() && field.offset + 2 <= sent.size()) {
            data[field.offset] = sent[field.offset + 1];
            data[field.offset + 1] = sent[field.offset];
        }
        swapWords(field.children, sent, data);
    }
}

/// Decoding stops at the first field that is wrong, so each round finds more of them.
std::vector<Edit> highBytesFirst(const Page& page, const Command& command) {
    constexpr int mostRounds = 32;
    const Bytes sent = command.data(page.job());
    Buffer data(sent.begin(), sent.end());
    for (int round = 0; round < mostRounds; ++round) {
        const DecodedCrd crd = decodeCrd(data, 0);
        const Buffer before = data;
        swapWords(crd.fields, sent, data);
        if (data != before)
            continue;
        if (crd.rejection || round == 0)
            break;
        return {{command.dataOffset(), data.size(), data, "Put the high byte of each number first"}};
    }
    return {};
}

/// A command that only just missed the start of its raster was meant for it.
std::vector<Edit> moveBeforeRaster(const Page& page, StepIndex step) {
    StepIndex start = step;
    while (start > 0 && opOf(page.steps[start]) != Op::StartRaster && !page.steps[start].has(role::transfer))
        --start;
    if (opOf(page.steps[start]) != Op::StartRaster || page.steps[start].depth > 0)
        return {};
    const Command command = commandOf(page.steps[step]);
    const std::string words = "Move " + sequenceText(command, page.job()) + " before Start Raster";
    return {textEdit(page.steps[sequenceStart(page, start)].offset, 0, standingAlone(command, page.job()), words),
            switchOff(command, page.job())};
}

std::vector<Edit> repairFor(const Page& page, const Problem& problem) {
    const StepIndex step = page.stepAt(problem.offset);
    const Command command = commandOf(page.steps[step]);
    if (problem.id == ProblemId::UnrecognisedPrefix)
        return {textEdit(0, problem.length, "", "Take out the bytes before the job")};
    if (!page.steps[step].holds(problem.offset) || command.truncated)
        return {};
    switch (problem.id) {
    case ProblemId::ByteCount: return recount(page, step);
    case ProblemId::CrdInvalid: return highBytesFirst(page, command);
    case ProblemId::LockedOut: return moveBeforeRaster(page, step);
    case ProblemId::StrayRasterText:
        return {textEdit(command.dataOffset() - 1, 1,
                         std::string(1, static_cast<char>(command.letter(page.job()) | 0x20)),
                         "Put the last letter of " + sequenceText(command, page.job()) + " in lower case")};
    default: return {};
    }
}

} // namespace

void addRepairs(Page& page) {
    for (Problem& problem : page.problems)
        if (problem.repair.empty() && problem.severity() != Severity::Note && !page.steps.empty())
            problem.repair = repairFor(page, problem);
}

} // namespace pcl::pcl5::checks
