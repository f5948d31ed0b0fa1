#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/diagnosis/each_page.h"
#include "engine/analyse/navigation/search.h"
#include "engine/base/text.h"
#include "engine/export/json.h"
#include "engine/export/reference.h"
#include "engine/export/row_export.h"
#include "engine/page/words.h"

namespace pcl::cli {
namespace {

std::string commandLines(const Page& page, StepIndex index, const Arguments& arguments) {
    constexpr std::size_t fieldIndent = 38;
    const Step& step = page.steps[index];
    const Description words = describeStep(page, index);
    const Fields fields = step.has(role::transfer) && !arguments.opcodes ? Fields{} : fieldsOf(page, index);
    if (!arguments.json) {
        return fmt::format("{:>10} {:>7}  {:<16} {}{}{}{}\n{}", step.offset, step.length,
                           std::string(step.depth * std::size_t{2}, ' ') + words.sequence, words.name,
                           words.meaning.empty() ? "" : ": ", words.meaning,
                           words.remark.empty() ? "" : " [" + words.remark + "]",
                           words.complete ? "" : indented(fields, fieldIndent));
    }
    JsonObject json;
    json.add("offset", step.offset)
        .add("length", step.length)
        .add("page", page.number)
        .add("sequence", words.sequence)
        .add("name", words.name)
        .add("known", !step.has(role::unknown))
        .add("meaning", words.meaning);
    if (!words.remark.empty())
        json.add("remark", words.remark);
    if (step.depth > 0)
        json.add("depth", step.depth);
    if (!fields.empty())
        json.addList("fields", flattened(fields), fieldJson);
    return json.line();
}

std::string rowLine(const RowFacts& facts, const Arguments& arguments) {
    if (arguments.csv)
        return rowCsvLine(facts);
    if (arguments.json)
        return JsonObject()
            .add("offset", facts.offset)
            .add("page", facts.page)
            .add("y", facts.y)
            .add("component", facts.component)
            .add("plane", facts.plane)
            .add("method", facts.method)
            .add("encoded", facts.encoded)
            .add("decoded", facts.decoded)
            .add("row", facts.row)
            .add("status", facts.status)
            .line();
    const std::optional<double> ratio = compressionRatio(facts.encoded, facts.decoded);
    return fmt::format("{:>10} {:>5} {:>6}  {:<13} {:>5} {:>6} {:>8} {:>8} {:>8}{}{}\n", facts.offset, facts.page,
                       facts.y, facts.component, facts.plane, facts.method, facts.encoded, facts.decoded,
                       ratio ? fmt::format("{:.1f}:1", *ratio) : "-", facts.status.empty() ? "" : "  ", facts.status);
}

void printPages(const Arguments& arguments, Accepts accepts, std::string_view header,
                const std::function<std::string(const Page&)>& linesOf) {
    whileIndexing(arguments, accepts, [&](const Job& job) {
        const Progress progress = terminalProgress("Listing");
        print(header);
        forEachPage(job, linesOf, print, [&](std::uint64_t pages, std::uint64_t /*known*/) {
            return progress(job.entry(static_cast<int>(pages)).end, job.bytes().size());
        });
    });
}

} // namespace

ExitCode dump(const Arguments& arguments) {
    const Filter filter(arguments.filter);
    printPages(arguments, Accepts::AnyLanguage, "", [&](const Page& page) {
        std::string lines;
        for (StepIndex index = 0; index < page.steps.size(); ++index) {
            const Step& step = page.steps[index];
            if ((step.inStream() || (arguments.macros && step.outcome != Step::Outcome::Carried)) &&
                filter.matches(page, index))
                lines += commandLines(page, index, arguments);
        }
        return arguments.json || lines.empty() ? lines
                                               : fmt::format("Page {}: {}\n{}", page.number, pageCaption(page), lines);
    });
    return Done;
}

ExitCode rows(const Arguments& arguments) {
    const Filter filter(arguments.filter);
    const std::string header = arguments.json ? ""
                               : arguments.csv
                                   ? rowCsvHeader()
                                   : "    offset  page      y  component     plane method  encoded  decoded    ratio\n";
    printPages(arguments, Accepts::OnlyDrawable, header, [&](const Page& page) {
        std::string lines;
        for (const RowRecord& row : page.rows)
            if (isListed(row) && filter.matches(page, row))
                lines += rowLine(factsOf(page, row), arguments);
        return lines;
    });
    return Done;
}

ExitCode search(const Arguments& arguments) {
    if (arguments.words)
        return searchWords(arguments);
    const Buffer pattern = typedBytes(arguments.name, arguments.hex);
    const JobPtr job = openIndexed(arguments, Accepts::AnyLanguage);
    const Progress progress = terminalProgress("Searching");
    PagePtr page;
    for (auto at = findBytes(job->bytes(), pattern, 0, false, progress); at;
         at = findBytes(job->bytes(), pattern, *at + 1, false, progress)) {
        if (!page || *at >= page->end)
            page = job->decodePage(job->pageAt(*at));
        const StepIndex step = page->stepAt(*at);
        const Description words = describeStep(*page, step);
        const Offset start = page->steps[step].offset;
        print(arguments.json ? JsonObject()
                                   .add("offset", *at)
                                   .add("page", page->number)
                                   .add("command", start)
                                   .add("sequence", words.sequence)
                                   .line()
                             : fmt::format("{:>10}  page {}, in {} ({}) at {}\n", *at, page->number, words.sequence,
                                           words.name, start));
    }
    return page ? Done : Found;
}

ExitCode list(const Arguments& arguments) {
    const auto page = std::ranges::find(referencePages(), arguments.name, &ReferencePage::name);
    if (page == referencePages().end())
        throw Failure("the tables are commands, problems, devices and filters");
    if (arguments.json)
        throw Failure("list writes only Markdown");
    print(page->markdown());
    return Done;
}

} // namespace pcl::cli
