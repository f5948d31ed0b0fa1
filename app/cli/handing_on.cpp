#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/editing/reduce.h"
#include "engine/analyse/editing/scrub.h"
#include "engine/base/text.h"
#include "engine/export/job_file.h"
#include "engine/export/json.h"
#include "engine/platform/shell_command.h"

namespace pcl::cli {

ExitCode reduce(const Arguments& arguments) {
    ReductionGoal goal;
    if (!arguments.problem.empty())
        goal.problem = problemNamed(arguments.problem);
    std::optional<ShellTest> test;
    if (!arguments.test.empty())
        goal.test = [&test](Bytes job) { return test->accepts(job); };
    if (!goal.problem && !goal.test)
        throw Failure("say what the smaller job must keep, with --problem ID or --test COMMAND");
    const JobPtr job = openIndexed(arguments);
    requireOtherThanJob(arguments.output, *job->source());
    if (goal.test)
        test.emplace(arguments.test);
    const Buffer smaller = reduceJob(*job, goal, terminalProgress("Reducing"));
    saveJob(smaller, arguments.output, *job->source());
    print(arguments.json ? JsonObject()
                               .addList("files", std::array{arguments.output})
                               .add("bytes_before", job->bytes().size())
                               .add("bytes", smaller.size())
                               .line()
                         : fmt::format("Reduced {} to {}.\n", sizeText(job->bytes().size()), sizeText(smaller.size())));
    return Done;
}

ExitCode scrub(const Arguments& arguments) {
    const JobPtr job = openIndexed(arguments, Accepts::AnyLanguage);
    requireOtherThanJob(arguments.output, *job->source());
    const Scrubbed scrubbed = scrubJob(*job, arguments.scrubsText, terminalProgress("Scrubbing"));
    saveJob(scrubbed.bytes, arguments.output, *job->source());
    if (arguments.json) {
        const auto name = [](const Scrubbed::Taken& it) {
            return JsonObject()
                .add("offset", it.offset)
                .add("name", it.label)
                .add("value", it.value)
                .add("count", it.count);
        };
        print(JsonObject()
                  .addList("files", std::array{arguments.output})
                  .addList("removed", scrubbed.names, name)
                  .add("characters", scrubbed.characters)
                  .addList("cautions", scrubbed.cautions)
                  .line());
        return Done;
    }
    print(scrubbed.names.empty() ? "No names were found.\n" : "Taken out\n");
    for (const Scrubbed::Taken& taken : scrubbed.names)
        print(fmt::format("{:>10}  {}: {}{}\n", taken.offset, taken.label, taken.value,
                          taken.count > 1 ? fmt::format(" ({} times)", taken.count) : ""));
    if (arguments.scrubsText)
        print(fmt::format("Replaced {} of text.\n", counted(scrubbed.characters, "character")));
    for (const std::string& caution : scrubbed.cautions)
        print(caution + "\n");
    return Done;
}

} // namespace pcl::cli
