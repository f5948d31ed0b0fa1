#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/comparison/compare_picture.h"
#include "engine/base/text.h"
#include "engine/export/json.h"
#include "engine/input/pictures/picture.h"

namespace pcl::cli {
namespace {

JsonObject rowJson(const RowDifference& difference) {
    JsonObject json;
    json.add("page", difference.page).add("y", difference.y);
    for (const auto& [key, side] : {std::pair("a", &difference.a), std::pair("b", &difference.b)}) {
        const std::string suffix = std::string("_") + key;
        if (!*side) {
            json.addNull(key);
            continue;
        }
        const ComparedRow& row = **side;
        json.add(key, row.offset).add("row" + suffix, row.title).add("method" + suffix, row.method);
        if (row.pixel)
            json.add("pixel" + suffix, *row.pixel);
        if (!row.fault.name.empty())
            json.add("opcode" + suffix, fieldJson(row.fault));
    }
    return json;
}

JsonObject fitJson(const PictureFit& fit) {
    return JsonObject()
        .add("page", fit.page)
        .add("x", fit.corner().x)
        .add("y", fit.corner().y)
        .add("x_dpi", fit.dpi.x)
        .add("y_dpi", fit.dpi.y)
        .add("turns", fit.frame.turns)
        .add("compared", fit.why.empty() ? "pixels" : "tones")
        .add("note", fit.words());
}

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
        .add("unlisted_commands", comparison.unlistedDifferences)
        .addList("rows", comparison.rows, rowJson)
        .add("unlisted_rows", comparison.unlistedRows)
        .addList("pictures", comparison.fits, fitJson);
}

std::string withOrigin(const std::string& value, const std::string& origin) {
    return displayable(origin.empty() ? value : fmt::format("{} ({})", value, origin));
}

void printCommand(char sign, const std::optional<ComparedCommand>& command) {
    if (command)
        print(fmt::format("{} {:>10}  {:<16} {}\n", sign, command->offset, command->sequence, command->meaning));
}

void printSettingsAndCommands(const Comparison& comparison) {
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
}

void printRow(char sign, const std::optional<ComparedRow>& row) {
    if (row)
        print(fmt::format("{} {:>10}  {}, method {}{}\n", sign, row->offset, row->title, methodName(row->method),
                          row->pixel ? "\n              " + row->faultWords() : ""));
    else
        print(fmt::format("{} {:>10}  no row is sent there\n", sign, "-"));
}

void printRows(const Comparison& comparison, bool all) {
    const std::uint64_t count = comparison.rows.size() + comparison.unlistedRows;
    if (count == 0) {
        print("The raster rows agree.\n");
        return;
    }
    print(fmt::format("Rows: {} {}\n", count,
                      count == 1 ? "differs"
                      : all      ? "differ"
                                 : "differ; --all lists more than the first"));
    for (const RowDifference& row : std::span(comparison.rows).first(all ? comparison.rows.size() : 1)) {
        print(fmt::format("  Page {}, line {} of the sheet\n", row.page, row.y));
        printRow('A', row.a);
        if (comparison.fits.empty())
            printRow('B', row.b);
    }
}

void printPages(const Comparison& comparison) {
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
    const SourcePtr b = openInput(arguments, arguments.otherFile, Accepts::AnyLanguage);
    const bool isPicture = isPictureFile(b->bytes);
    if (!isPicture && !isDrawable(*b))
        throw Failure(
            fmt::format("{} is {}, which is neither a job that pclscope draws nor a picture that it reads. {}", b->name,
                        languageName(b->language), languageAdvice(b->language)));
    Comparison comparison = isPicture ? compareWithPicture(*a, *b, terminalProgress("Comparing"))
                                      : compareJobs(*a, *indexedJob(b, a->device(), terminalProgress("Indexing")),
                                                    terminalProgress("Comparing"));
    if (!arguments.all)
        std::erase_if(comparison.commands, [](const CommandPair& pair) { return pair.same; });
    if (arguments.json) {
        print(comparisonJson(comparison).line());
    } else {
        if (!isPicture)
            printSettingsAndCommands(comparison);
        for (const PictureFit& fit : comparison.fits)
            print(fmt::format("Page {}: {}\n", fit.page, fit.words()));
        printRows(comparison, arguments.all);
        printPages(comparison);
    }
    return comparison.differs() ? Found : Done;
}

} // namespace pcl::cli
