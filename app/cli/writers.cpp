#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/editing/edit.h"
#include "engine/base/text.h"
#include "engine/export/job_file.h"
#include "engine/export/json.h"
#include "engine/export/page_export.h"
#include "engine/export/page_ranges.h"
#include "engine/input/listener.h"
#include "engine/platform/terminal.h"
#include "engine/samples/samples.h"

#include <climits>
#include <set>
#include <utility>

namespace pcl::cli {
namespace {

PlaneSet parseHidden(const std::vector<std::string>& names) {
    constexpr int mostPlanes = 8;
    PlaneSet hidden;
    for (const std::string& name : names) {
        const PlaneSet before = std::exchange(hidden, {});
        bool known = false;
        for (int index = 0; index <= static_cast<int>(Colorant::Rgb); ++index) {
            const auto colorant = static_cast<Colorant>(index);
            const std::string ink = upperCase(colorantName(colorant));
            for (int plane = 0; plane < mostPlanes; ++plane) {
                const bool named = upperCase(name) == ink || upperCase(name) == fmt::format("{}:{}", ink, plane);
                hidden.set(colorant, plane, named || before.contains(colorant, plane));
                known = known || named;
            }
        }
        if (!known)
            throw Failure(fmt::format("there is no ink or plane \"{}\"; `planes` lists the job's", name));
    }
    return hidden;
}

std::vector<Edit> parseEdits(const Job& job, const Arguments& arguments) {
    const auto commandAt = [&](std::string_view offset) {
        const auto [page, step] = stepAtOffset(job, offsetArgument(offset));
        return page->steps[step];
    };
    std::vector<Edit> edits;
    edits.reserve(arguments.switchedOff.size() + arguments.changed.size());
    for (const std::string& offset : arguments.switchedOff)
        edits.push_back(switchOff(commandAt(offset), job.bytes()));
    for (const std::string_view change : arguments.changed) {
        const std::size_t equals = change.find('=');
        if (equals == std::string_view::npos)
            throw Failure("--set takes OFFSET=VALUE, such as 0x40=600");
        edits.push_back(changeValue(commandAt(change.substr(0, equals)), job.bytes(), change.substr(equals + 1)));
    }
    // From the end backwards, so that each offset still means what it did in the input.
    std::ranges::sort(edits, std::greater(), &Edit::offset);
    if (std::ranges::adjacent_find(edits, [](const Edit& later, const Edit& earlier) {
            return earlier.offset + earlier.length > later.offset;
        }) != edits.end())
        throw Failure("two of the changes touch the same bytes; make them one after the other");
    return edits;
}

void reportFiles(const Arguments& arguments, const std::vector<std::filesystem::path>& files) {
    if (arguments.json)
        print(JsonObject()
                  .addList("files", files, [](const std::filesystem::path& path) { return path.string(); })
                  .line());
}

void reportArrival(const Arguments& arguments, const Arrival& arrival) {
    if (!arrival.failure.empty()) {
        tell("a job was turned away: " + arrival.failure);
        return;
    }
    const std::string path = arrival.path.string();
    if (!arrival.finished)
        tell(path + " was still arriving");
    print(arguments.json
              ? JsonObject().add("file", path).add("bytes", arrival.size).add("finished", arrival.finished).line()
              : displayable(path) + "\n");
    flushOutput();
}

void renderJob(const Arguments& arguments, ExportRequest request, const Job& job) {
    const Progress progress = terminalProgress("Rendering");
    // Pages are drawn as they are found, unless some must be picked from all. An index that fails tells why by itself.
    const bool picks = arguments.pages || arguments.until;
    if (!job.waitForPage(picks ? INT_MAX : 1) && !job.indexed())
        return;
    if (arguments.pages)
        request.pages = parsePageRanges(*arguments.pages, job.printedPages());
    if (const Offset until = arguments.until ? offsetArgument(*arguments.until) : UINT64_MAX;
        until < job.bytes().size()) {
        const auto [page, step] = stepAtOffset(job, until);
        request.until = {page->number, {page->lastStepUnder(step)}};
    }
    if (job.printedPages() == 0) {
        tell("the job prints no page, so no file is written; `check` may say why");
        reportFiles(arguments, {});
        return;
    }
    std::set<ProblemId> told;
    request.report = [&told](const Problem& problem) {
        if (problem.severity() == Severity::Error && told.insert(problem.id).second)
            tell(fmt::format("{} at offset {}: {}", kindOf(problem.id).id, problem.offset, problem.message));
    };
    reportFiles(arguments, exportPages(job, request, progress));
}

} // namespace

ExitCode render(const Arguments& arguments) {
    const ExportRequest request{.pattern = arguments.output,
                                .dpi = arguments.dpi,
                                .upright = !arguments.sheet,
                                .hidden = parseHidden(arguments.hidden),
                                .vector = arguments.vector};
    whileIndexing(arguments, Accepts::OnlyDrawable, [&](const Job& job) { renderJob(arguments, request, job); });
    return Done;
}

ExitCode edit(const Arguments& arguments) {
    const JobPtr job = openIndexed(arguments, Accepts::AnyLanguage);
    SourcePtr source = job->source();
    for (const Edit& change : parseEdits(*job, arguments))
        source = edited(*source, change);
    if (arguments.pages) {
        const JobPtr changed =
            source == job->source() ? job : indexedJob(source, job->device(), terminalProgress("Indexing"));
        const std::vector<int> pages = parsePageRanges(*arguments.pages, changed->printedPages());
        source = withBytes(*source, extractPages(*changed, pages, terminalProgress("Extracting")));
    }
    saveJob(source->bytes, arguments.output, *source);
    reportFiles(arguments, {arguments.output});
    return Done;
}

ExitCode sample(const Arguments& arguments) {
    const auto chosen = std::ranges::find(samples(), arguments.name, &Sample::name);
    if (chosen == samples().end())
        throw Failure("the samples are inkjet, office and streak");
    if (arguments.output.empty() || arguments.output == "-") {
        print(asText(chosen->make()));
        return Done;
    }
    keepClearOf(arguments.output);
    saveJob(chosen->make(), arguments.output, {});
    reportFiles(arguments, {arguments.output});
    return Done;
}

ExitCode listen(const Arguments& arguments) {
    if (arguments.output == "-")
        throw Failure("listen saves each job as a file, so -o takes a folder");
    catchInterrupts();
    Listener listener(arguments.address, arguments.port, arguments.output);
    tell(fmt::format("listening on {} port {}; Ctrl+C stops", arguments.address, listener.port()));
    int received = 0;
    bool lostAny = false;
    const auto report = [&](const Arrival& arrival) {
        reportArrival(arguments, arrival);
        received += arrival.failure.empty() ? 1 : 0;
        lostAny = lostAny || !arrival.failure.empty();
    };
    while (const auto arrival =
               arguments.count == 0 || received < arguments.count ? listener.receive(interrupted) : std::nullopt)
        report(*arrival);
    std::ranges::for_each(listener.finish(), report);
    if (arguments.count == 0)
        forgetInterrupt();
    return lostAny ? CannotRun : Done;
}

} // namespace pcl::cli
