#include "engine/languages/pcl5/words/reference.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"
#include "engine/languages/pcl5/printer/profile.h"

namespace pcl::pcl5 {
namespace {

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

std::string numberList(const std::vector<int>& numbers) {
    std::vector<std::string> parts;
    std::ranges::transform(numbers, std::back_inserter(parts), [](int number) { return std::to_string(number); });
    return parts.empty() ? "any" : joined(parts);
}

std::string deviceHabits(const Profile& device) {
    std::vector<std::string> habits{device.clipsToLogicalPage ? "clips raster to the logical page"
                                                              : "clips raster at the paper's edge"};
    for (const auto& [holds, words] :
         {std::pair(device.crdLocksResolution, "a CRD locks the resolution"),
          std::pair(device.roundsWidthToBytes, "rounds the source width to bytes"),
          std::pair(device.scalesRaster, "scales raster"),
          std::pair(device.keepsOldMeanings, "reassigned sequences have their old meanings"),
          std::pair(!device.combinesTransfers, "no lower-case transfers"), std::pair(device.rasterOnly, "no text"),
          std::pair(device.followsDialect || device.inkjet, "follows the job's [dialect](drivers.md)"),
          std::pair(device.checksShades, "ignores a shade outside 1 to 100"),
          std::pair(device.keepsColourSeeds, "keeps colour seeds between method 5 blocks")})
        if (holds)
            habits.emplace_back(words);
    for (const Op op : device.unlocked)
        habits.push_back(fmt::format("takes `{}` in raster mode", sequencePattern(op)));
    for (const Op op : device.lacks)
        habits.push_back(fmt::format("lacks `{}`", sequencePattern(op)));
    return joined(habits, "; ");
}

} // namespace

std::string commandList() {
    std::string text = "## PCL\n\n"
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
                                                        : "use " + markdownCell(info.replacement));
    }
    return text + "\n## HP-GL/2\n\n" + instructionList();
}

std::string deviceList() {
    std::string text = "| Name | Device | Resolutions | Methods | Habits |\n|---|---|---|---|---|\n";
    std::string crds =
        "\n## Configure Raster Data that each accepts\n\n"
        "An entry is the format, a colon, and the inks by letter with their dots per inch across and down. So "
        "\"1: K 600x300\" is format 1 with black alone, at 600 dpi across and 300 down. A bare number accepts all of "
        "that format.\n\n| Name | Format: inks and resolutions |\n|---|---|\n";
    for (const Profile& device : profiles()) {
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", device.name, device.description,
                            numberList(device.resolutions), numberList(device.methods), deviceHabits(device));
        if (device.has(Op::ConfigureRaster))
            crds += fmt::format("| `{}` | {} |\n", device.name,
                                device.crds.empty() ? numberList(device.crdFormats)
                                                    : joined({device.crds.begin(), device.crds.end()}, "; "));
    }
    return text + crds;
}

} // namespace pcl::pcl5
