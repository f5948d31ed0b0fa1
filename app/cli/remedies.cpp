#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/repair/repair.h"
#include "engine/analyse/statistics/survey.h"
#include "engine/analyse/why/why.h"
#include "engine/base/text.h"
#include "engine/export/job_file.h"
#include "engine/export/json.h"
#include "engine/render/projection.h"

namespace pcl::cli {
namespace {

JsonObject answerJson(const Answer& answer) {
    JsonObject json;
    json.add("message", answer.message).add("page", answer.page);
    if (!answer.problem.empty())
        json.add("problem", answer.problem);
    return answer.offset ? json.add("offset", *answer.offset) : json.addNull("offset");
}

Point spotArgument(const Arguments& arguments, const Page& page) {
    const std::size_t comma = arguments.at.find(',');
    const auto x = parseWhole<int>(std::string_view(arguments.at).substr(0, comma));
    const auto y = comma == std::string::npos ? std::nullopt : parseWhole<int>(arguments.at.substr(comma + 1));
    if (!x || !y)
        throw Failure("the topic spot needs --at X,Y, such as --at 300,1200");
    const Projection projection(page, arguments.dpi.value_or(defaultResolution(page)), !arguments.sheet);
    if (!projection.extent().contains(*x, *y))
        throw Failure(
            fmt::format("the page has {} x {} pixels", projection.extent().width(), projection.extent().height()));
    return projection.toSheet({*x + 0.5, *y + 0.5});
}

std::vector<ProblemId> problemsNamed(const std::vector<std::string>& names) {
    std::vector<ProblemId> ids;
    for (const std::string& name : names) {
        const auto kind = std::ranges::find(problemKinds(), name, &ProblemKind::id);
        if (kind == problemKinds().end())
            throw Failure("there is no problem named " + displayable(name) + "; `list problems` has them all");
        ids.push_back(static_cast<ProblemId>(kind - problemKinds().begin()));
    }
    return ids;
}

} // namespace

ExitCode why(const Arguments& arguments) {
    const bool ofSpot = arguments.name == "spot";
    const Topic topic = ofSpot ? Topic::Missing : topicNamed(arguments.name);
    const JobPtr job = openIndexed(arguments);
    const bool searches = !arguments.askedPage && !ofSpot && !infoOf(topic).ofSheet() && job->pageCount() > 1;
    const int number = searches ? pageShowing(topic, surveyJob(*job, terminalProgress("Checking")).problems)
                                : arguments.askedPage.value_or(1);
    const PagePtr page = inspectPage(*job, number);
    const std::vector<Answer> answers =
        ofSpot ? whyAt(*job, *page, spotArgument(arguments, *page)) : pcl::why(*job, *page, topic);
    if (arguments.json) {
        print(JsonObject()
                  .add("topic", arguments.name)
                  .add("page", number)
                  .addList("answers", answers, answerJson)
                  .line());
        return Done;
    }
    print(fmt::format("Page {} of {}, likeliest first:\n", number, job->pageCount()));
    for (const Answer& answer : answers)
        print(fmt::format("{:>10}  {}\n", answer.offset ? std::to_string(*answer.offset) : "", answer.message));
    return Done;
}

ExitCode fix(const Arguments& arguments) {
    const std::vector<ProblemId> only = problemsNamed(arguments.only);
    const JobPtr job = openIndexed(arguments);
    requireOtherThanJob(arguments.output, *job->source());
    const Mended mended = mend(*job, only, terminalProgress("Fixing"));
    saveJob(mended.source->bytes, arguments.output, *job->source());
    if (arguments.json) {
        const auto fixedJson = [](const Problem& problem) {
            return problemJson(problem).add("change", repairWords(problem));
        };
        print(JsonObject()
                  .addList("files", std::array{arguments.output})
                  .addList("fixed", mended.fixed, fixedJson)
                  .addList("left", mended.left, problemJson)
                  .line());
        return Done;
    }
    for (const Problem& problem : mended.fixed)
        print(fmt::format("{} at offset {}{}: {}.\n", kindOf(problem.id).id, problem.offset,
                          problem.count > 1 ? fmt::format(", {} times", problem.count) : "",
                          displayable(repairWords(problem))));
    std::vector<std::string> left;
    left.reserve(mended.left.size());
    for (const Problem& problem : mended.left)
        left.emplace_back(kindOf(problem.id).id);
    print(mended.fixed.empty() ? "Nothing was changed." : "Made " + counted(mended.fixed.size(), "repair") + ".");
    print(left.empty() ? "\n" : " Left as it is: " + joined(left) + ".\n");
    return Done;
}

} // namespace pcl::cli
