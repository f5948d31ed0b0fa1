#include "engine/languages/pcl5/edits/edit.h"

namespace pcl::pcl5 {
namespace {

/// Whether a step of a page that is left out has to stay for the sake of later pages.
bool setsState(const Page& page, StepIndex index) {
    const Step& step = page.steps[index];
    const Op op = commandOf(step).op;
    if (step.outcome != Step::Outcome::Ran)
        return step.outcome == Step::Outcome::Stored;
    if (op == Op::ShiftIn || op == Op::ShiftOut || op == Op::Reset)
        return true;
    constexpr std::array drawing{Op::Text,         Op::DisplayedText, Op::TransparentData, Op::StartRaster,
                                 Op::TransferRow,  Op::TransferPlane, Op::RasterYOffset,   Op::RasterXOffset,
                                 Op::HalfLineFeed, Op::VfcMove,       Op::EscapeTab};
    if (std::ranges::count(drawing, op) > 0 ||
        commandOf(step).info().has(policy::control | policy::relative | policy::label))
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

} // namespace

void appendIfState(Buffer& bytes, const Page& page, StepIndex step) {
    if (setsState(page, step))
        appendAlone(bytes, commandOf(page.steps[step]), page.job());
}

} // namespace pcl::pcl5
