#include "engine/export/reference.h"

#include "engine/analyse/filter.h"
#include "engine/base/text.h"
#include "engine/syntax/hpgl_table.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::string heading(std::string_view title, std::string_view name) {
    return fmt::format("# {}\n\n`pclscope-cli list {}` prints this page.\n\n", title, name);
}

/// Words for a table's cell, in which the stars of sequences are not emphasis.
std::string cell(std::string_view words) {
    std::string text;
    for (const char character : words)
        text.append(character == '*' || character == '|' || character == '<' ? 1 : 0, '\\').push_back(character);
    return text;
}

std::string_view effectName(Effect effect) {
    constexpr std::array names{"drawn", "state", "decoded", "decoded, with a note"};
    return names[static_cast<std::size_t>(effect)];
}

std::string instructionList() {
    std::string table = "| Instruction | Name | Parameters | Effect |\n|---|---|---|---|\n";
    for (const HpglInfo& info : hpglTable()) {
        if (info.mnemonic.empty())
            continue;
        std::vector<std::string> names;
        if (info.has(hpgl_policy::text | hpgl_policy::quoted | hpgl_policy::character | hpgl_policy::encoded))
            names.emplace_back(info.has(hpgl_policy::character) ? "Character"
                               : info.has(hpgl_policy::encoded) ? "Encoded points"
                                                                : "Text");
        for (const HpglParameter& parameter : info.parameters)
            names.emplace_back(parameter.name);
        if (info.repeated > 0)
            names.emplace_back("...");
        table +=
            fmt::format("| `{}` | {} | {} | {} |\n", info.mnemonic, info.name, joined(names), effectName(info.effect));
    }
    return table;
}

std::string commandList() {
    std::string text =
        heading("Commands", "commands") +
        "A command is *drawn* when it bears on the page, kept as *state* when it only shows in the State "
        "panel, and *decoded* when it is only listed. Where a printer's page may depend on a command that "
        "is only decoded, a note says so.\n\n## PCL\n\n"
        "| Sequence | Name | Effect | In raster mode | Obsolete |\n|---|---|---|---|---|\n";
    for (std::size_t index = 0; index < commandTable.size(); ++index) {
        const CommandInfo& info = commandTable[index];
        if (info.sequence.empty())
            continue;
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", sequencePattern(static_cast<Op>(index)), info.name,
                            effectName(info.effect),
                            info.has(policy::inRaster) ? "allowed"
                            : info.has(policy::locked) ? "locked out"
                                                       : "ends it",
                            !info.has(policy::obsolete) ? ""
                            : info.replacement.empty()  ? "yes"
                                                        : "use " + cell(info.replacement));
    }
    return text + "\n## HP-GL/2\n\n" + instructionList();
}

std::string problemList() {
    std::string text =
        heading("Problems", "problems") +
        "An *error* makes the print go wrong, a *warning* does so on some printers, and a *note* is a "
        "harmless habit or something that pclscope does not draw. Ids stay the same in every release.\n\n"
        "| Id | Severity | What is wrong | What a printer does | Likely fix |\n|---|---|---|---|---|\n";
    for (const ProblemKind& kind : problemKinds())
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", kind.id, severityName(kind.severity), cell(kind.title),
                            cell(kind.consequence), cell(kind.fix));
    return text;
}

std::string numberList(const std::vector<int>& numbers) {
    std::vector<std::string> parts;
    std::ranges::transform(numbers, std::back_inserter(parts), [](int number) { return std::to_string(number); });
    return parts.empty() ? "any" : joined(parts);
}

std::string deviceHabits(const Device& device) {
    std::vector<std::string> habits{device.clipsToLogicalPage ? "clips raster to the logical page"
                                                              : "clips raster at the paper's edge"};
    for (const auto& [holds, words] :
         {std::pair(device.crdLocksResolution, "a CRD locks the resolution"),
          std::pair(device.roundsWidthToBytes, "rounds the source width to bytes"),
          std::pair(device.scalesRaster, "scales raster"),
          std::pair(device.keepsOldMeanings, "reassigned sequences have their old meanings"),
          std::pair(!device.combinesTransfers, "no lower-case transfers"), std::pair(device.rasterOnly, "no text")})
        if (holds)
            habits.emplace_back(words);
    for (const Op op : device.unlocked)
        habits.push_back(fmt::format("takes `{}` in raster mode", sequencePattern(op)));
    for (const Op op : device.lacks)
        habits.push_back(fmt::format("lacks `{}`", sequencePattern(op)));
    return joined(habits, "; ");
}

std::string deviceList() {
    std::string text =
        heading("Device profiles", "devices") +
        "A profile makes pclscope treat the job as that printer would. Choose one with `--device NAME`, or "
        "in the window's menu.\n\n| Name | Device | Resolutions | Methods | Habits |\n|---|---|---|---|---|\n";
    std::string crds =
        "\n## Configure Raster Data that each accepts\n\n| Name | Format: inks and resolutions |\n|---|---|\n";
    for (const Device& device : devices()) {
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", device.name, device.description,
                            numberList(device.resolutions), numberList(device.methods), deviceHabits(device));
        if (device.has(Op::ConfigureRaster))
            crds += fmt::format("| `{}` | {} |\n", device.name,
                                device.crds.empty() ? numberList(device.crdFormats)
                                                    : joined({device.crds.begin(), device.crds.end()}, "; "));
    }
    return text + crds;
}

std::string filterList() {
    std::string text =
        heading("Filters", "filters") +
        "A filter picks commands in the tree, in `dump` and in `rows`, and can be a breakpoint's condition. "
        "Plain words match the commands whose description contains them. Otherwise it tests fields:\n\n"
        "    method == 9 && encoded > 200\n    page == 2 && problem\n"
        "    name contains font || !(offset < 0x400)\n\n"
        "Numbers take `==`, `!=`, `<`, `<=`, `>` and `>=`. Text takes `==`, `!=` and `contains`, in any "
        "case. A field alone holds when it is not zero or empty. Join tests with `&&`, `||` and `!`, or "
        "`and`, `or` and `not`. A transfer matches when one of its rows does.\n\n| Field | Meaning |\n|---|---|\n";
    for (const Filter::FieldHelp& field : Filter::fields())
        text += fmt::format("| `{}` | {} |\n", field.name, cell(field.meaning));
    return text;
}

} // namespace

std::span<const ReferencePage> referencePages() {
    static constexpr std::array<ReferencePage, 4> pages{
        {{"commands", commandList}, {"problems", problemList}, {"devices", deviceList}, {"filters", filterList}}};
    return pages;
}

} // namespace pcl
