#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/reading/word_pattern.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/export/json.h"
#include "engine/export/page_ranges.h"
#include "engine/page/words.h"

#include <atomic>
#include <numeric>
#include <utility>

namespace pcl::cli {
namespace {

using PageReport = std::function<std::string(const Page&, const PageText&)>;

/// Prints a report on each page that was asked for, with `between` between them. False when all were empty.
bool reportOnWords(const Arguments& arguments, const PageReport& report, std::string_view between = {}) {
    const JobPtr job = openIndexed(arguments);
    std::vector<int> pages(job->pageCount());
    std::iota(pages.begin(), pages.end(), 1);
    if (arguments.pages)
        pages = parsePageRanges(*arguments.pages, job->pageCount());

    std::atomic<bool> anyText = false;
    std::atomic<std::size_t> unreadable = 0;
    const auto produce = [&](std::size_t index) -> std::optional<std::string> {
        if (index >= pages.size())
            return std::nullopt;
        const PagePtr page = job->decodePage(pages[index]);
        const PageText text(*page);
        if (!text.all().empty())
            anyText = true;
        unreadable += text.unreadable();
        return report(*page, text);
    };
    const Progress progress = terminalProgress("Reading");
    std::uint64_t done = 0;
    bool printed = false;
    produceInParallel(0, produce, [&](const std::string& lines) {
        if (!lines.empty() && std::exchange(printed, true))
            print(between);
        print(lines);
        reportProgress(progress, ++done, pages.size());
    });
    if (!anyText)
        tell("these pages have no text; words that a driver sent as raster or as outlines cannot be read");
    if (unreadable > 0)
        tell(counted(unreadable, "glyph") + " cannot be read, since the job's fonts do not say what they are");
    return printed;
}

/// The command that prints the first character, and the place of the characters on the page as it is read.
JsonObject rangeJson(const Page& page, const PageText& text, TextRange range) {
    const Box box = frameOn(page.sheet.box(), page.sheet.orientation).fromSheet(text.bounds(range));
    const auto inches = [](double length) { return std::round(length / inch * 1000) / 1000; };
    return JsonObject()
        .add("page", page.number)
        .add("offset", page.steps[text.letters()[range.begin].step].offset)
        .add("text", text.utf8(range, ' '))
        .add("x", inches(box.left))
        .add("y", inches(box.top))
        .add("width", inches(box.width()))
        .add("height", inches(box.height()));
}

/// The lines of a match. Very long ones are cut, or a page of one line would be printed for each of its letters.
TextRange contextOf(const PageText& text, TextRange match) {
    constexpr std::size_t mostAround = 200;
    TextRange range = match;
    while (range.begin > 0 && match.begin - range.begin < mostAround &&
           text.letters()[range.begin - 1].character != U'\n')
        --range.begin;
    while (range.end - match.end < mostAround && text.letters()[range.end].character != U'\n')
        ++range.end;
    return range;
}

} // namespace

ExitCode text(const Arguments& arguments) {
    const auto linesOf = [&](const Page& page, const PageText& words) {
        if (!arguments.json)
            return words.utf8(words.all());
        std::string lines;
        for (const TextRange line : words.lines())
            lines += rangeJson(page, words, line).line();
        return lines;
    };
    reportOnWords(arguments, linesOf, arguments.json ? "" : "\n");
    return Done;
}

ExitCode searchWords(const Arguments& arguments) {
    const WordPattern pattern(arguments.name);
    if (pattern.empty())
        throw Failure("give some words to search for");
    const auto matchesOn = [&](const Page& page, const PageText& words) {
        std::string lines;
        for (const TextRange match : pattern.findIn(words)) {
            const Step& step = page.steps[words.letters()[match.begin].step];
            const std::string context = words.utf8(contextOf(words, match), ' ');
            lines += arguments.json ? rangeJson(page, words, match)
                                          .add("command", step.offset)
                                          .add("sequence", sequenceText(step, page.job()))
                                          .add("line", context)
                                          .line()
                                    : fmt::format("{:>10}  page {}: {}\n", step.offset, page.number, context);
        }
        return lines;
    };
    return reportOnWords(arguments, matchesOn) ? Done : Found;
}

} // namespace pcl::cli
