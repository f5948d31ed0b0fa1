#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"

#include "engine/base/geometry.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace pcl::pcl5 {
namespace {

/// Removes and returns all before the first of `ends`.
std::string_view takeUpTo(std::string_view& text, std::string_view ends) {
    const std::string_view head = text.substr(0, text.find_first_of(ends));
    text.remove_prefix(head.size());
    return head;
}

void readChoices(std::string_view list, HpglParameter& parameter) {
    parameter.onlyChoices = !list.ends_with('#');
    while (!list.empty()) {
        list.remove_prefix(1);
        const std::string_view choice = takeUpTo(list, ";");
        int value = 0;
        if (std::from_chars(choice.data(), choice.data() + choice.size(), value).ec == std::errc{})
            parameter.choices.push_back({value, choice.substr(choice.find('=') + 1)});
    }
}

HpglInfo withParameters(HpglInfo info, std::string_view declaration) {
    const bool repeats = declaration.ends_with("...");
    declaration.remove_suffix(repeats ? 3 : 0);
    std::size_t inLastGroup = 0;
    while (!declaration.empty()) {
        HpglParameter parameter{.startsGroup = declaration.starts_with('|')};
        declaration.remove_prefix(parameter.startsGroup || declaration.starts_with(',') ? 1 : 0);
        parameter.name = takeUpTo(declaration, ",|(");
        if (declaration.starts_with('(')) {
            readChoices(takeUpTo(declaration, ")"), parameter);
            declaration.remove_prefix(1);
        }
        inLastGroup = parameter.startsGroup ? 1 : inLastGroup + 1;
        info.hasClosedChoice = info.hasClosedChoice || parameter.onlyChoices;
        info.parameters.push_back(std::move(parameter));
    }
    info.repeated = repeats ? inLastGroup : 0;
    return info;
}

std::size_t mnemonicIndex(Bytes letters) {
    return (letters[0] & 31U) * 32 + (letters[1] & 31U);
}

} // namespace

std::string_view HpglParameter::meaningOf(double value) const {
    const auto choice = std::ranges::find(choices, value < 0 ? -roundToInt(-value) : roundToInt(value), &Choice::value);
    return choice == choices.end() ? std::string_view{} : choice->meaning;
}

const HpglParameter* HpglInfo::parameter(std::size_t index) const {
    if (index < parameters.size())
        return &parameters[index];
    return repeated == 0 ? nullptr : &parameters[parameters.size() - repeated + (index - parameters.size()) % repeated];
}

const std::vector<HpglInfo>& hpglTable() {
    static const std::vector<HpglInfo> table = [] {
        using namespace hpgl_policy;
        struct Row {
            HpglOp op;
            Effect effect;
            unsigned flags;
            std::string_view mnemonic, name, parameters;
        };
        static constexpr auto rows = std::to_array<Row>({
#define INSTRUCTION(op, mnemonic, name, effect, flags, parameters)                                                     \
    {HpglOp::op, Effect::effect, flags, mnemonic, name, parameters},
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.def"
#undef INSTRUCTION
        });
        std::vector<HpglInfo> infos;
        infos.reserve(rows.size());
        for (const Row& row : rows)
            infos.push_back(withParameters({row.op, row.mnemonic, row.name, row.effect, row.flags}, row.parameters));
        return infos;
    }();
    return table;
}

const HpglInfo& hpglInfo(Bytes bytes) {
    static const auto byMnemonic = [] {
        std::array<const HpglInfo*, 32 * 32> rows{};
        rows.fill(&hpglTable()[static_cast<std::size_t>(HpglOp::Unknown)]);
        for (const HpglInfo& info : hpglTable())
            if (!info.mnemonic.empty())
                rows[mnemonicIndex(asBytes(info.mnemonic))] = &info;
        return rows;
    }();
    if (HpglScanner::startsMnemonic(bytes))
        return *byMnemonic[mnemonicIndex(bytes)];
    const HpglOp op = HpglScanner::startsDeviceControl(bytes) ? HpglOp::DeviceControl : HpglOp::Unknown;
    return hpglTable()[static_cast<std::size_t>(op)];
}

} // namespace pcl::pcl5
