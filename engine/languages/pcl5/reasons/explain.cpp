#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/languages/pcl5/syntax/steps.h"
#include "engine/page/words.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

std::string namedSequence(const Page& page, StepIndex step) {
    const Description words = describeStep(page, step);
    return fmt::format("{} ({})", words.sequence, words.name);
}

std::vector<Reason> explainEnd(const State& state, const Page& page, StepIndex step) {
    const Command command = commandOf(page.steps[step]);
    const StepIndex caller = page.steps[step].caller;
    const std::string ends = fmt::format(
        "{}{} ends page {}", namedSequence(page, step),
        caller == none ? "" : fmt::format(", in the macro that is run at offset {},", page.steps[caller].offset),
        page.number);
    const auto say = [&](std::string message, std::string setting = {}) {
        return Reason{Topic::PageEnd, std::move(message), step, std::move(setting)};
    };
    if (endsByLineFeed(page)) {
        const Layout& layout = state.layout;
        const double room = layout.perforationSkip ? layout.textLength : state.logicalSize().y - layout.topMargin;
        return {say(fmt::format("{}, because the next line would pass the {}. There is room for {}.", ends,
                                layout.perforationSkip ? "text length" : "end of the page",
                                counted(floorToInt(room / std::max(layout.vmi, 1.0) + 0.01), "line")),
                    layout.perforationSkip ? "Page: Text length" : "Page: Perforation Skip"),
                say("", "Page: Line spacing (VMI)"), say("", "Page: Top margin")};
    }
    if (command.op == Op::FormFeed)
        return {say(ends + (page.marks.empty() ? ". A form feed ejects a page even when nothing is on it." : "."))};
    if (setsUpPage(command.op) && (command.op != Op::PaperSource || command.whole() != 0))
        return {say(ends + ". It can only apply to a new page, so it first ejects one that has been drawn on.")};
    if (command.op == Op::Reset || asText(command.bytes(page.job())) == universalExit)
        return {say(ends + ". A reset ejects a page that has been drawn on.")};
    if (command.op == Op::MoveToRow && command.hasSign && command.end() < page.job().size())
        return {say(ends + ", because it moves past the end of the page.")};
    if (command.end() < page.job().size() || command.op == Op::PaperSource)
        return {say(ends + ".")};
    return {say(fmt::format("No command ends page {}: the job just stops. A printer holds the page until it times out, "
                            "someone presses a button, or the next job comes. End the job with a form feed or a reset.",
                            page.number))};
}

/// Text goes on to a new page by itself, and raster does not.
std::vector<Reason> explainMissedEnd(const Page& page) {
    const Frame upright = frameOn(page.sheet.box(), page.sheet.orientation);
    const double bottom = upright.fromSheet(page.sheet.box()).bottom;
    for (const RasterBlock& block : page.blocks)
        if (upright.fromSheet(block.stripBox(0, block.strips, block.dataWidth)).bottom > bottom + inch)
            return {{Topic::PageEnd,
                     "The raster that starts here runs past the bottom of the paper. Raster never ends a page by "
                     "itself, so if it is meant for the next page or side, a form feed is missing before it.",
                     block.firstStep}};
    return {};
}

std::vector<Reason> explainPosition(const Page& page, StepIndex step) {
    const auto mark = std::ranges::lower_bound(page.marks, step, {}, &Mark::step);
    if (mark == page.marks.end() || mark->bounds.empty())
        return {};
    const Box box = frameOn(page.sheet.box(), page.sheet.orientation).fromSheet(mark->bounds);
    const std::string place = fmt::format(
        "What is drawn at offset {} starts {:.2f} inches from the top of the paper and {:.2f} from its left",
        page.steps[step].offset, box.top / inch, box.left / inch);
    if (opOf(page.steps[step]) == Op::Hpgl)
        return {{Topic::Position, place + ". HP-GL/2 measures from the bottom left of the picture frame.", step}};
    int feeds = 0;
    StepIndex firstFeed = step;
    StepIndex move = step;
    for (; move-- > 0;) {
        const Op op = page.steps[move].outcome == Step::Outcome::Ran ? opOf(page.steps[move]) : Op::Padding;
        if (op == Op::MoveY || op == Op::MoveYDecipoints || op == Op::MoveToRow || op == Op::Reset ||
            op == Op::PageSize)
            break;
        feeds += op == Op::LineFeed ? 1 : 0;
        firstFeed = op == Op::LineFeed ? move : firstFeed;
    }
    const bool moved = move != none && commandOf(page.steps[move]).info().has(policy::relative);
    const std::string from = moved ? "where " + namedSequence(page, move) + " put the cursor" : "the first line";
    if (feeds > 0)
        return {
            {Topic::Position, fmt::format("{}: {} below {}.", place, counted(feeds, "line feed"), from), firstFeed}};
    return {{Topic::Position,
             fmt::format("{}, at {}. Positions count from the top margin and from the edge of the logical page.", place,
                         from),
             moved ? move : step}};
}

void addIdleMacros(const State& state, const Page& page, std::vector<Reason>& reasons) {
    constexpr std::size_t mostNamed = 3;
    std::set<Offset> run;
    for (const Step& step : page.steps)
        if (step.depth > 0 && (&step - 1)->depth < step.depth)
            run.insert(step.offset);
    state.macros.defined.forEach([&](auto id, const Macro& macro) {
        if (reasons.size() < mostNamed && !run.contains(macro.start.position()))
            reasons.push_back(
                {.message = fmt::format("Macro {} is defined, but nothing calls it on page {}, and it is not "
                                        "the overlay. A definition prints nothing by itself.",
                                        id, page.number),
                 .offset = macro.definedAt});
    });
}

std::vector<Reason> explainMissing(const State& state, const Page& page) {
    std::vector<Reason> reasons;
    addIdleMacros(state, page, reasons);
    std::set<Op> told;
    for (StepIndex index = 0; index < page.steps.size(); ++index) {
        const Step& step = page.steps[index];
        const Op op = opOf(step);
        const bool ignored = step.outcome == Step::Outcome::Ignored && op != Op::Outside && !step.has(role::filler);
        const bool emptyRule = op == Op::FillRule && step.outcome == Step::Outcome::Ran &&
                               !std::ranges::binary_search(page.marks, index, {}, &Mark::step);
        if ((!ignored && !emptyRule) || !told.insert(op).second)
            continue;
        const auto problem = std::ranges::find(page.problems, step.offset, &Problem::offset);
        if (emptyRule)
            reasons.push_back({Topic::Missing,
                               namedSequence(page, index) + " draws nothing, because its rectangle has no size.", index,
                               "Print model: Rectangle"});
        else if (problem == page.problems.end() || problem->id != ProblemId::LockedOutHarmless)
            reasons.push_back({Topic::Missing,
                               fmt::format("The printer ignores {}. {}", namedSequence(page, index),
                                           problem != page.problems.end() ? problem->message
                                           : step.depth > 0               ? "It is not allowed in a macro."
                                                            : "It does not apply in the mode that the printer is in."),
                               index});
    }
    const auto plot = std::ranges::find(page.steps, Op::Hpgl, opOf);
    if (plot != page.steps.end() &&
        std::ranges::none_of(page.marks, [&](const Mark& mark) { return opOf(page.steps[mark.step]) == Op::Hpgl; }))
        reasons.push_back(
            {Topic::Missing,
             "The HP-GL/2 draws nothing. It needs a pen (SP1), the pen down, and points inside the picture frame.",
             static_cast<StepIndex>(plot - page.steps.begin())});
    return reasons;
}

std::vector<Reason> explainGarbage(const State& state, StepIndex step) {
    if (state.text.displaysFunctions)
        return {{Topic::Garbage, "Display Functions is on, so commands are printed and not run.", step,
                 "Text: Display functions"}};
    const Font font = state.text.slots[state.text.active].selected(state.fontStore);
    const std::string slot = state.text.active == primaryFont ? "Primary" : "Secondary";
    return {
        {Topic::Garbage,
         fmt::format("The text is in {}. Text that was written for another symbol set comes out as other characters.",
                     font.description()),
         step, slot + " font: Symbol set"}};
}

} // namespace

bool setsUpPage(Op op) {
    return op == Op::PageSize || op == Op::PageLength || op == Op::Orientation || op == Op::PaperSource ||
           op == Op::Duplex || op == Op::PageSide;
}

bool endsByLineFeed(const Page& page) {
    const State& state = stateOf(page);
    const Layout& layout = state.layout;
    const Op op = opOf(page.steps[page.ejectStep]);
    const bool feeds = op == Op::LineFeed || op == Op::HalfLineFeed || (op == Op::Text && state.text.wraps) ||
                       (op == Op::CarriageReturn && (state.text.lineTermination & 1) != 0);
    return feeds && state.cursor.position.y + layout.vmi >
                        (layout.perforationSkip ? layout.topMargin + layout.textLength : state.logicalSize().y);
}

std::vector<Reason> explain(const State& state, Topic topic, const Page& page, StepIndex step) {
    switch (topic) {
    case Topic::PageEnd: {
        std::vector<Reason> reasons = explainMissedEnd(page);
        std::ranges::move(explainEnd(state, page, step), std::back_inserter(reasons));
        return reasons;
    }
    case Topic::Font: return explainFont(state, page, step);
    case Topic::Missing: return explainMissing(state, page);
    case Topic::Garbage: return explainGarbage(state, step);
    case Topic::Position: return explainPosition(page, step);
    default: return {};
    }
}

} // namespace pcl::pcl5
