#include "engine/analyse/comparison/compare_commands.h"

#include "engine/analyse/comparison/alignment.h"
#include "engine/base/hash.h"
#include "engine/base/text.h"
#include "engine/page/words.h"

#include <fmt/core.h>

namespace pcl {
namespace {

bool isRasterData(const Step& step) {
    return step.has(role::transfer | role::movesRows);
}

/// A page's commands, each with a key that is equal for those that do the same.
struct CommandList {
    explicit CommandList(const Page* listed) : page(listed) {
        for (StepIndex index = 0; page != nullptr && index < page->steps.size(); ++index) {
            const Step& step = page->steps[index];
            // How the data is packed is no difference in what is printed.
            if (!step.inStream() || step.has(role::packing | role::filler))
                continue;
            if (isRasterData(step) && step.outcome != Step::Outcome::Stored)
                addRasterData(index);
            else
                add(index, mixedHash(step.language().identity(step, page->job()), step.languageId));
        }
    }

    void add(StepIndex step, std::size_t key) {
        steps.push_back(step);
        keys.push_back(key);
        inkedRows.push_back(0);
    }

    void addRasterData(StepIndex step) {
        if (steps.empty() || !isRasterData(page->steps[steps.back()]))
            add(step, 0);
        for (const RowRecord& row : page->rowsOf(step)) {
            if (row.stored == 0)
                continue;
            keys.back() = mixedHash(mixedHash(keys.back(), static_cast<std::size_t>(row.strip) << 16U | row.slot),
                                    hashOf(row.bytes()));
            ++inkedRows.back();
        }
    }

    ComparedCommand at(std::size_t index) const {
        const Step& command = page->steps[steps[index]];
        if (isRasterData(command))
            return {command.offset, page->number, "Raster data",
                    fmt::format("{} with data, checksum {:04X}", counted(inkedRows[index], "row"),
                                keys[index] >> 16U & 0xFFFFU)};
        const Description words = describeStep(*page, steps[index]);
        return {command.offset, page->number, words.sequence,
                words.name + (words.meaning.empty() ? "" : ": " + words.meaning)};
    }

    std::size_t kindAt(std::size_t index) const {
        const Step& step = page->steps[steps[index]];
        return isRasterData(step) ? SIZE_MAX : step.languageId * std::size_t{256} + step.opcode;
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
            ops.push_back(list.kindAt(first));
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
