#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/diagnosis/damage.h"
#include "engine/analyse/diagnosis/each_page.h"
#include "engine/analyse/repair/repair.h"
#include "engine/analyse/statistics/summary.h"
#include "engine/analyse/statistics/survey.h"
#include "engine/analyse/statistics/what_if.h"
#include "engine/base/text.h"
#include "engine/export/json.h"

namespace pcl::cli {
namespace {

JsonObject totalJson(const RowTotal& total) {
    return JsonObject().add("rows", total.rows).add("encoded", total.encoded).add("decoded", total.decoded);
}

JsonObject infoJson(const Source& source, const Survey& survey) {
    const auto setting = [](const Setting& it) {
        return JsonObject().add("name", it.name).add("value", it.value).add("origin", it.origin);
    };
    JsonObject json;
    json.add("language", languageName(source))
        .add("bytes", source.bytes.size())
        .add("commands", survey.commands)
        .add("pages", survey.pages)
        .add("sheets", survey.sheets)
        .add("transfers", survey.transfers)
        .add("transfer_bytes", survey.transferBytes)
        .addList("crd_formats", survey.crdFormats)
        .addList("methods", survey.methods)
        .add("made_for", survey.madeFor)
        .addList("containers", source.containers)
        .addList(
            "streams", source.streams,
            [](const StreamInfo& it) { return JsonObject().add("description", it.description).add("bytes", it.size); })
        .addList("settings", survey.settings, setting)
        .addList("bytes_by_kind", survey.bytesByKind,
                 [](const auto& it) { return JsonObject().add("kind", it.first).add("bytes", it.second); })
        .addList("rows_by_page", survey.rows.byPage,
                 [](const auto& it) { return totalJson(it.second).add("page", it.first); })
        .addList("rows_by_method", survey.rows.byMethod,
                 [](const auto& it) { return totalJson(it.second).add("method", it.first); })
        .addList("rows_by_component", survey.rows.byComponent,
                 [](const auto& it) { return totalJson(it.second).add("component", colorantName(it.first)); });
    for (const auto& [key, count] : survey.counts)
        json.add(key, count);
    return isDrawable(source) ? json : json.add("advice", languageAdvice(source.language));
}

std::string problemTally(const std::vector<Problem>& problems) {
    std::vector<std::string> parts;
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Note})
        if (const auto count = std::ranges::count(problems, severity, &Problem::severity); count > 0)
            parts.push_back(counted(count, severityName(severity)));
    return parts.empty() ? "No problems" : joined(parts);
}

std::string problemText(const Problem& problem) {
    const ProblemKind& kind = kindOf(problem.id);
    const std::string text = fmt::format(
        "{} {} at offset {} (0x{:X}), page {}{}: {}\n  {}\n", severityName(kind.severity), kind.id, problem.offset,
        problem.offset, problem.page, problem.count > 1 ? fmt::format(", {} times", problem.count) : "", kind.title,
        displayable(problem.message));
    return kind.severity == Severity::Note
               ? text
               : fmt::format("{}  Printer: {}\n  Fix: {}\n", text, kind.consequence, kind.fix);
}

JsonObject sizesJson(const MethodSizes& sizes) {
    JsonObject json;
    for (std::size_t index = 0; index < sizes.size(); ++index)
        json.add(std::to_string(encodableMethods[index]), sizes[index]);
    return json;
}

std::string rowSizes(const Page& page, bool json) {
    std::string lines;
    for (const RowRecord& row : page.rows) {
        if (!isListed(row))
            continue;
        const RowFacts facts = factsOf(page, row);
        const MethodSizes sizes = sizesOf(page, page.indexOf(row));
        lines += json ? JsonObject()
                            .add("offset", facts.offset)
                            .add("page", facts.page)
                            .add("y", facts.y)
                            .add("method", facts.method)
                            .add("encoded", facts.encoded)
                            .add("methods", sizesJson(sizes))
                            .line()
                      : fmt::format("{:>10} {:>6} {:>7} {:>7} {:>7} {:>7} {:>7} {:>7}\n", facts.offset, facts.method,
                                    facts.encoded, sizes[0], sizes[1], sizes[2], sizes[3], sizes[4]);
    }
    return lines;
}

} // namespace

ExitCode info(const Arguments& arguments) {
    whileIndexing(arguments, Accepts::AnyLanguage, [&](const Job& job) {
        const Survey survey = surveyJob(job, terminalProgress("Inspecting"));
        if (!job.indexed())
            return;
        if (arguments.json) {
            print(infoJson(*job.source(), survey).line());
            return;
        }
        Fields groups = summaryFields(job, survey);
        Field streams{"Jobs in the file"};
        for (const StreamInfo& stream : job.source()->streams)
            streams.children.push_back(
                {std::to_string(streams.children.size() + 1), stream.description + ", " + sizeText(stream.size)});
        if (!streams.children.empty())
            groups.push_back(streams);
        print(indented(groups, 0) + problemTally(groupProblems(survey.problems)) +
              (survey.problems.empty() ? "\n" : "; `check` lists them\n"));
    });
    return Done;
}

ExitCode check(const Arguments& arguments) {
    std::vector<Problem> problems;
    bool repairable = false;
    whileIndexing(arguments, Accepts::OnlyDrawable, [&](const Job& job) {
        problems = surveyJob(job, terminalProgress("Checking")).problems;
        repairable = repaired(*job.source()) != nullptr;
    });
    if (!arguments.all)
        problems = groupProblems(problems);
    const auto fixable = [&](const Problem& problem) { return isFixable(problem, repairable); };
    if (arguments.json) {
        const auto json = [&](const Problem& problem) { return problemJson(problem).add("fixable", fixable(problem)); };
        print(JsonObject().addList("problems", problems, json).add("repairable", repairable).line());
    } else {
        for (const Problem& problem : problems)
            print(problemText(problem) +
                  (fixable(problem) ? "  `fix` would: " + displayable(repairWords(problem)) + ".\n\n" : "\n"));
        print(problemTally(problems) +
              (repairable ? ". Add --repair to any subcommand to see the job as it was.\n" : ".\n"));
    }
    return std::ranges::count(problems, Severity::Error, &Problem::severity) > 0 ? Found : Done;
}

ExitCode whatIf(const Arguments& arguments) {
    const JobPtr job = openIndexed(arguments);
    if (arguments.all) {
        print(arguments.json ? "" : "    offset method encoded    as 0    as 1    as 2    as 3    as 9\n");
        forEachPage(
            *job, [&](const Page& page) { return rowSizes(page, arguments.json); }, print,
            terminalProgress("Encoding"));
        return Done;
    }
    const WhatIf sizes = pcl::whatIf(*job, terminalProgress("Encoding"));
    if (arguments.json) {
        print(JsonObject()
                  .add("actual", sizes.actual)
                  .add("methods", sizesJson(sizes.byMethod))
                  .add("best_mix", sizes.bestMix)
                  .line());
        return Done;
    }
    const auto line = [&](const std::string& name, std::uint64_t bytes) {
        print(fmt::format("{:<34}{:>12} bytes {:>6}%\n", name, bytes,
                          bytes * 100 / std::max<std::uint64_t>(sizes.actual, 1)));
    };
    line("As sent", sizes.actual);
    for (std::size_t index = 0; index < encodableMethods.size(); ++index)
        line("Method " + methodName(encodableMethods[index]), sizes.byMethod[index]);
    line("Best mix", sizes.bestMix);
    return Done;
}

} // namespace pcl::cli
