#include "engine/analyse/edit.h"
#include "engine/base/text.h"

#include <set>

namespace pcl {
namespace {

/// Whether a step of a page that is left out has to stay for the sake of later pages.
bool setsState(const Page& page, StepIndex index) {
    const Step& step = page.steps[index];
    const Op op = step.command.op;
    if (step.outcome != Step::Outcome::Ran)
        return step.outcome == Step::Outcome::Stored;
    if (op == Op::ShiftIn || op == Op::ShiftOut || op == Op::Reset || op == Op::ExitLanguage)
        return true;
    constexpr std::array drawing{Op::Text,         Op::DisplayedText, Op::TransparentData, Op::StartRaster,
                                 Op::TransferRow,  Op::TransferPlane, Op::RasterYOffset,   Op::RasterXOffset,
                                 Op::HalfLineFeed, Op::VfcMove,       Op::EscapeTab,       Op::Foreign};
    if (std::ranges::count(drawing, op) > 0 ||
        step.command.info().has(policy::control | policy::relative | policy::label))
        return false;
    // The overlay's marks come under the command that ejects, which may well set state too.
    const StepIndex last = index == page.ejectStep && op != Op::MacroControl ? index : page.lastStepUnder(index);
    const auto mark = std::ranges::lower_bound(page.marks, index, {}, &Mark::step);
    return mark == page.marks.end() || mark->step > last;
}

void appendAlone(Buffer& bytes, const Command& command, Bytes job) {
    if (command.combined)
        append(bytes, asBytes(introducerOf(command)));
    append(bytes, command.bytes(job));
    if (command.continues && !command.info().has(policy::label))
        bytes[bytes.size() - command.length + command.head - 1] = command.letter(job);
}

void appendState(Buffer& bytes, const Page& page) {
    for (StepIndex index = 0; index < page.steps.size(); ++index)
        if (page.steps[index].inStream() && setsState(page, index))
            appendAlone(bytes, page.steps[index].command, page.job());
}

} // namespace

Buffer extractPages(const Job& job, const std::vector<int>& pages, const Progress& progress) {
    if (pages.empty())
        throw Failure("no page is chosen");
    const std::set<int> chosen(pages.begin(), pages.end());
    const int last = *chosen.rbegin();
    Buffer bytes;
    bool usesPjl = false;
    for (int number = 1; number <= last; ++number) {
        reportProgress(progress, number - 1, last);
        const PagePtr page = job.decodePage(number);
        usesPjl =
            usesPjl || std::ranges::count(page->steps, Op::Pjl, [](const Step& step) { return step.command.op; }) > 0;
        if (chosen.contains(number)) {
            const auto first = std::ranges::find_if(page->steps, &Step::inStream);
            if (first != page->steps.end() && first->command.combined && !chosen.contains(number - 1))
                append(bytes, asBytes(introducerOf(first->command)));
            append(bytes, slice(job.bytes(), page->begin, page->end - page->begin));
            continue;
        }
        appendState(bytes, *page);
        // A page starts in the column where the one before it ended.
        const State state = chosen.contains(number + 1) ? job.stateAt(number, none) : State{};
        if (state.cursor.position.x != 0 && !state.plot.active)
            append(bytes, asBytes("\033&a" + numberText(state.cursor.position.x / decipoint) + "H"));
    }
    if (!job.entry(last).last)
        append(bytes, asBytes("\033E" + std::string(usesPjl ? universalExit : "")));
    return bytes;
}

} // namespace pcl
