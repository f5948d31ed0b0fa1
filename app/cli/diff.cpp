#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/comparison/compare.h"
#include "engine/base/text.h"
#include "engine/export/json.h"

namespace pcl::cli {
namespace {

JsonObject comparisonJson(const Comparison& comparison) {
    const auto setting = [](const SettingDifference& it) {
        return JsonObject()
            .add("name", it.name)
            .add("a", it.a)
            .add("b", it.b)
            .add("origin_a", it.originA)
            .add("origin_b", it.originB);
    };
    const auto pair = [](const CommandPair& it) {
        JsonObject json;
        for (const auto& [key, side] : {std::pair("a", &it.a), std::pair("b", &it.b)})
            if (*side)
                json.add(key, JsonObject()
                                  .add("offset", (*side)->offset)
                                  .add("page", (*side)->page)
                                  .add("sequence", (*side)->sequence)
                                  .add("meaning", (*side)->meaning));
        return json.add("same", it.same);
    };
    const auto page = [](const PageDifference& it) {
        return JsonObject().add("page", it.page).add("pixels", it.pixels).add("dpi", it.dpi).add("note", it.note);
    };
    return JsonObject()
        .addList("settings", comparison.settings, setting)
        .addList("commands", comparison.commands, pair)
        .addList("pages", comparison.pages, page)
        .add("unlisted_commands", comparison.unlistedDifferences);
}

std::string withOrigin(const std::string& value, const std::string& origin) {
    return displayable(origin.empty() ? value : fmt::format("{} ({})", value, origin));
}

void printCommand(char sign, const std::optional<ComparedCommand>& command) {
    if (command)
        print(fmt::format("{} {:>10}  {:<16} {}\n", sign, command->offset, command->sequence, command->meaning));
}

void printComparison(const Comparison& comparison) {
    print(comparison.settings.empty() ? "The settings agree.\n" : "Settings\n");
    for (const SettingDifference& setting : comparison.settings)
        print(fmt::format("  {}\n    A: {}\n    B: {}\n", displayable(setting.name),
                          withOrigin(setting.a, setting.originA), withOrigin(setting.b, setting.originB)));
    print(comparison.commands.empty() ? "The commands agree.\n" : "Commands\n");
    for (const CommandPair& pair : comparison.commands) {
        printCommand(pair.same ? ' ' : 'A', pair.a);
        printCommand('B', pair.same ? std::nullopt : pair.b);
    }
    if (comparison.unlistedDifferences > 0)
        print(fmt::format("  and {} more that differ\n", comparison.unlistedDifferences));
    print(comparison.pages.empty() ? "The pages agree.\n" : "Pages\n");
    for (const PageDifference& page : comparison.pages) {
        std::vector<std::string> parts;
        if (!page.note.empty())
            parts.push_back(page.note);
        if (page.pixels > 0)
            parts.push_back(fmt::format("{} at {} dpi, from {:.2f}, {:.2f} to {:.2f}, {:.2f} inches",
                                        counted(page.pixels, "different pixel"), page.dpi, page.area.left / inch,
                                        page.area.top / inch, page.area.right / inch, page.area.bottom / inch));
        print(fmt::format("  Page {}: {}\n", page.page, joined(parts, "; ")));
    }
}

} // namespace

ExitCode diff(const Arguments& arguments) {
    if (arguments.file == "-" && arguments.otherFile == "-")
        throw Failure("only one of the jobs can come from standard input");
    const JobPtr a = openIndexed(arguments);
    const JobPtr b = openIndexed(arguments, Accepts::OnlyDrawable, &arguments.otherFile);
    Comparison comparison = compareJobs(*a, *b, terminalProgress("Comparing"));
    if (!arguments.all)
        std::erase_if(comparison.commands, [](const CommandPair& pair) { return pair.same; });
    if (arguments.json)
        print(comparisonJson(comparison).line());
    else
        printComparison(comparison);
    return comparison.differs() ? Found : Done;
}

} // namespace pcl::cli
