#include "engine/analyse/navigation/stepping.h"
#include "engine/analyse/why/answers.h"
#include "engine/analyse/why/history.h"
#include "engine/analyse/why/lost_ink.h"

namespace pcl {
namespace {

/// The row of a raster that lies at a place, or the step of any other mark.
StepIndex stepDrawing(const Page& page, const Mark& mark, Point place) {
    const auto* raster = std::get_if<RasterShape>(&mark.shape);
    if (raster == nullptr)
        return mark.step;
    const RasterBlock& block = page.blocks[raster->block];
    const auto rows = page.rowsOf(block);
    const auto row = std::ranges::lower_bound(rows, floorToInt(block.frame.fromSheet(place).y / block.pixel.y), {},
                                              &RowRecord::strip);
    return row == rows.end() ? mark.step : row->step;
}

} // namespace

std::vector<Answer> whyAt(const Job& job, const Page& page, Point place) {
    constexpr double aim = inch / 20;
    constexpr int mostMarks = 3;
    const Box near = boxBetween(place, place).grown(aim);
    const auto isNear = [&](const Box& box) { return !box.intersected(near).empty(); };
    AnswerList answers(job, page);
    std::set<ProblemId> told;
    for (const Problem& problem : page.problems)
        if (const auto box = placeOf(page, problem); box && isNear(*box) && told.insert(problem.id).second)
            answers.add(problem);
    for (const Reason& reason : page.reasons)
        if (isNear(reason.place))
            answers.add(reason);
    for (const Reason& reason : lostInk(page, near))
        answers.add(reason);

    int marks = 0;
    for (auto mark = page.marks.rbegin(); mark != page.marks.rend() && marks < mostMarks; ++mark) {
        if (mark->definesClip || !isNear(mark->bounds))
            continue;
        const StepIndex step = stepDrawing(page, *mark, place);
        const StepIndex caller = page.steps[step].caller;
        answers.addAt(step,
                      fmt::format("Here is {}, from {} at offset {}{}.", markWords(page, *mark),
                                  commandWords(page, step), page.steps[step].offset,
                                  caller == none ? "" : ", in a macro that is run by " + commandWords(page, caller)));
        if (++marks > 1)
            continue;
        const SnapshotPtr state = job.stateAt(page, mark->step);
        for (const Topic topic : {Topic::Font, Topic::Position})
            if (topic != Topic::Font || std::holds_alternative<TextShape>(mark->shape))
                for (const Reason& reason : state->explain(topic, page, mark->step))
                    answers.add(reason);
    }
    if (marks == 0)
        answers.add(
            Answer{page.sheet.logicalPage.empty() || page.sheet.logicalPage.contains(place.x, place.y)
                       ? "No command draws here."
                       : "No command draws here. The spot is outside the logical page, where the cursor cannot go.",
                   std::nullopt, page.number});
    return answers.take();
}

} // namespace pcl
