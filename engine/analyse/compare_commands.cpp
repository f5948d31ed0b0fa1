#include "engine/analyse/compare_commands.h"

#include "engine/analyse/alignment.h"
#include "engine/analyse/describe.h"
#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::size_t mixed(std::size_t key, std::size_t more) {
    return (key ^ more) * 0x100000001B3U + 0x9E3779B9U;
}

std::size_t keyOf(Bytes bytes) {
    return std::hash<std::string_view>()(asText(bytes));
}

bool isRasterData(Op op) {
    return isTransfer(op) || op == Op::RasterYOffset || op == Op::RasterXOffset;
}

/// These say how the data is packed, not what is printed.
bool isPacking(Op op) {
    return op == Op::CompressionMethod || op == Op::SeedRowSource || op == Op::Padding || op == Op::DoubledEscape;
}

/// A page's commands, each with a key that is equal for those that do the same.
struct CommandList {
    explicit CommandList(const Page* listed) : page(listed) {
        for (StepIndex index = 0; page != nullptr && index < page->steps.size(); ++index) {
            const Command& command = page->steps[index].command;
            if (!page->steps[index].inStream() || isPacking(command.op))
                continue;
            if (isRasterData(command.op) && page->steps[index].outcome != Step::Outcome::Stored)
                addRasterData(index);
            else
                add(index, commandKey(command));
        }
    }

    std::size_t commandKey(const Command& command) const {
        const Op op = command.op == Op::EndRasterKeeping ? Op::EndRaster : command.op;
        const bool relative = command.hasSign && command.info().has(policy::relative);
        const Bytes data = command.data(page->job());
        std::size_t key =
            mixed(static_cast<std::size_t>(op) * 2 + (relative ? 1 : 0), std::hash<double>()(command.value));
        if (op == Op::Unknown || op == Op::PrimarySymbolSet || op == Op::SecondarySymbolSet)
            key = mixed(key, (command.prefix() * 256 + command.group()) * 256 + command.letter(page->job()));
        return mixed(key, keyOf(op == Op::Pjl ? asBytes(trimmed(asText(data))) : data));
    }

    void add(StepIndex step, std::size_t key) {
        steps.push_back(step);
        keys.push_back(key);
        inkedRows.push_back(0);
    }

    void addRasterData(StepIndex step) {
        if (steps.empty() || !isRasterData(page->steps[steps.back()].command.op))
            add(step, 0);
        for (const RowRecord& row : page->rowsOf(step)) {
            if (row.stored == 0)
                continue;
            keys.back() =
                mixed(mixed(keys.back(), static_cast<std::size_t>(row.strip) << 16U | row.slot), keyOf(row.bytes()));
            ++inkedRows.back();
        }
    }

    ComparedCommand at(std::size_t index) const {
        const Command& command = page->steps[steps[index]].command;
        if (isRasterData(command.op))
            return {command.offset, page->number, "Raster data",
                    fmt::format("{} with data, checksum {:04X}", counted(inkedRows[index], "row"),
                                keys[index] >> 16U & 0xFFFFU)};
        const Description words = describeStep(*page, steps[index]);
        return {command.offset, page->number, words.sequence,
                words.name + (words.meaning.empty() ? "" : ": " + words.meaning)};
    }

    Op opAt(std::size_t index) const {
        const Op op = page->steps[steps[index]].command.op;
        return isRasterData(op) ? Op::TransferRow : op;
    }

    const Page* page;
    std::vector<StepIndex> steps;
    std::vector<std::size_t> keys;
    std::vector<std::size_t> inkedRows;
};

using Place = std::pair<std::size_t, std::size_t>;

/// Between two matches, commands of one kind stand side by side, as a changed value.
void addDifferences(const CommandList& a, const CommandList& b, Place from, Place to, std::vector<CommandPair>& pairs) {
    const auto kinds = [](const CommandList& list, std::size_t first, std::size_t end) {
        std::vector<std::size_t> ops;
        for (; first < end; ++first)
            ops.push_back(static_cast<std::size_t>(list.opAt(first)));
        return ops;
    };
    Place at = from;
    const auto addUnpaired = [&](Place until) {
        for (; at.first < until.first; ++at.first)
            pairs.push_back({a.at(at.first), std::nullopt});
        for (; at.second < until.second; ++at.second)
            pairs.push_back({std::nullopt, b.at(at.second)});
    };
    for (const Place& alike : commonPlaces(kinds(a, from.first, to.first), kinds(b, from.second, to.second))) {
        addUnpaired({from.first + alike.first, from.second + alike.second});
        pairs.push_back({a.at(at.first++), b.at(at.second++)});
    }
    addUnpaired(to);
}

} // namespace

std::vector<CommandPair> alignCommands(const Page* a, const Page* b) {
    const CommandList left(a);
    const CommandList right(b);
    std::vector<CommandPair> pairs;
    Place next;
    for (const Place& match : commonPlaces(left.keys, right.keys)) {
        addDifferences(left, right, next, match, pairs);
        pairs.push_back({left.at(match.first), right.at(match.second), true});
        next = {match.first + 1, match.second + 1};
    }
    addDifferences(left, right, next, {left.keys.size(), right.keys.size()}, pairs);
    return pairs;
}

} // namespace pcl
