#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/page/words.h"

#include <fmt/core.h>

#include <utility>

namespace pcl::pcl5::checks {
namespace {

bool movesAcross(Op op) {
    return op == Op::CarriageReturn || op == Op::MoveToColumn || op == Op::MoveX || op == Op::MoveXDecipoints ||
           op == Op::CursorStack || op == Op::MacroControl || op == Op::Backspace;
}

bool movesDown(Op op) {
    return op == Op::LineFeed || op == Op::MoveToRow || op == Op::MoveY || op == Op::MoveYDecipoints ||
           op == Op::CursorStack || op == Op::MacroControl || op == Op::HalfLineFeed || op == Op::VfcMove ||
           op == Op::VerticalTab;
}

bool hasWords(std::string_view text) {
    return std::ranges::count_if(text, [](char any) { return std::isalnum(static_cast<unsigned char>(any)) != 0; }) > 1;
}

/// Finds a page whose lines all end in one of LF and CR, with nothing that does the work of the other.
void checkLineEndings(Page& page, Op ending) {
    const bool feeds = ending == Op::LineFeed;
    if ((stateOf(page).text.lineTermination & (feeds ? 2 : 1)) != 0 || page.marks.empty())
        return;
    const Step* firstEnding = nullptr;
    std::string_view line;
    Offset start = 0;
    int lines = 0;
    bool ended = false;
    for (StepIndex index = page.marks.front().step; index < page.ejectStep && index < page.steps.size(); ++index) {
        const Step& step = page.steps[index];
        const Op op = opOf(step);
        if ((feeds ? movesAcross(op) : movesDown(op)) || op == Op::LineTermination || step.has(role::transfer)) {
            if (lines > 3)
                break;
            return;
        }
        const std::string_view text = op == Op::Text ? asText(step.bytes(page.job())) : "";
        if (op == ending && !line.empty()) {
            ended = true;
            firstEnding = firstEnding == nullptr ? &step : firstEnding;
        } else if (hasWords(text) && step.outcome == Step::Outcome::Ran) {
            // Old programs strike a line twice for bold.
            lines += std::exchange(ended, false) && (feeds || trimmed(text) != trimmed(line)) ? 1 : 0;
            start = line.empty() ? step.offset : start;
            line = text;
        }
    }
    if (lines < (feeds ? 1 : 2))
        return;
    Problem& problem =
        page.report(ProblemId::LineEnding, *firstEnding, "{}",
                    feeds ? "Lines end in LF with no carriage return (CR), so each starts where the last one ended."
                          : "Lines end in CR with no line feed (LF), so they are printed on top of each other.");
    // The setting lasts, so it is not needed again on a page that starts in the middle of the staircase.
    const bool goesOn = page.number > 1 && page.steps.front().head == 0;
    if (!goesOn || page.marks.front().bounds.left < inch)
        problem.repair.push_back(
            textEdit(start, 0, feeds ? "\033&k2G" : "\033&k1G",
                     feeds ? "Send Esc&k2G, so that LF adds CR" : "Send Esc&k1G, so that CR adds LF"));
}

/// A long text may end anywhere on its last page. It is a form that overflows when nothing but its empty end goes
/// over, or when the next form is as long.
void checkOverflow(Page& page) {
    constexpr std::size_t lookAhead = 1 << 15;
    if (page.ejectStep == none || !endsByLineFeed(page) || page.steps[page.ejectStep].depth > 0)
        return;
    const Step& eject = page.steps[page.ejectStep];
    const std::string_view rest = asText(slice(page.job(), eject.end(), lookAhead));
    const std::size_t formEnd = rest.find('\f');
    if (formEnd == std::string_view::npos)
        return;
    const std::string_view over = rest.substr(0, formEnd);
    const std::string_view nextForm = rest.substr(formEnd + 1, rest.find('\f', formEnd + 1) - formEnd - 1);
    const Layout& layout = stateOf(page).layout;
    const int room = floorToInt(layout.textLength / std::max(layout.vmi, 1.0) + 0.01);
    const auto linesOver = std::ranges::count(over, '\n');
    const auto nextLines = std::ranges::count(nextForm, '\n');
    const bool onlyEmpty = over.find_first_not_of(" \r\n") == std::string_view::npos;
    if (linesOver * 4 > room + 24 || (!onlyEmpty && (nextLines < room || nextLines > room + linesOver + 2)))
        return;
    Problem& problem = page.report(
        ProblemId::PageOverflow, eject,
        "The page has room for {}, but the form has {} before its form feed. This line feed ends page {}, and {}.",
        counted(room, "line"), counted(room + linesOver, "line feed"), page.number,
        onlyEmpty ? "the form feed then ejects a blank one" : "the rest goes on a page of its own");
    problem.setting = "Page: Text length";
}

/// Text that is printed from a place to which the cursor could not go.
void checkOvershoots(Page& page) {
    constexpr StepIndex mostBetween = 16;
    for (const Reason& reason : page.reasons) {
        if (reason.topic != Topic::Position)
            continue;
        const bool across = movesAcross(opOf(page.steps[reason.step]));
        for (StepIndex next = reason.step + 1; next < page.steps.size() && next < reason.step + mostBetween; ++next) {
            const Op op = opOf(page.steps[next]);
            if ((across ? movesAcross(op) : movesDown(op)) || next >= page.ejectStep)
                break;
            if (op == Op::Text && hasWords(asText(page.steps[next].bytes(page.job())))) {
                page.report(ProblemId::TextCutOff, page.steps[reason.step], "{} The text after it is lost.",
                            reason.message)
                    .setting = reason.setting;
                break;
            }
        }
    }
}

/// Raster that falls off this paper, and would just fill another.
void checkPaper(Page& page) {
    if (std::ranges::count(page.problems, ProblemId::RasterOffPage, &Problem::id) == 0)
        return;
    const Frame upright = frameOn(page.sheet.box(), page.sheet.orientation);
    Box ink;
    for (const RasterBlock& block : page.blocks)
        if (const auto rows = page.rowsOf(block); !rows.empty())
            ink = ink.united(upright.fromSheet(block.stripBox(0, rows.back().strip + 1, block.dataWidth)));
    const Box sheet = upright.fromSheet(page.sheet.box());
    const auto fills = [&](Point size) {
        return ink.right <= size.x && ink.bottom <= size.y && ink.right > size.x * 0.8 && ink.bottom > size.y * 0.85;
    };
    if (ink.right < sheet.right + inch / 20 && ink.bottom < sheet.bottom + inch / 20)
        return;
    std::string meant = fills({sheet.bottom, sheet.right}) ? "the other orientation" : "";
    Op setter = Op::Orientation;
    for (const char* name : {"LETTER", "A4", "LEGAL", "A3", "LEDGER"}) {
        const Paper* paper = paperByPjlName(name);
        if (meant.empty() &&
            fills(page.sheet.orientation % 2 == 0 ? paper->size : Point{paper->size.y, paper->size.x})) {
            meant = paper->name;
            setter = Op::PageSize;
        }
    }
    if (meant.empty())
        return;
    StepIndex cause = page.blocks.front().firstStep;
    for (StepIndex step = 0; step < page.blocks.front().firstStep; ++step)
        cause = opOf(page.steps[step]) == setter ? step : cause;
    Problem& problem =
        page.report(ProblemId::PaperTooSmall, page.steps[cause],
                    "The picture reaches {:.1f} x {:.1f} inches, which fits {}. The paper is {}, {}.", ink.right / inch,
                    ink.bottom / inch, meant, page.sheet.paper, orientationName(page.sheet.orientation));
    if (opOf(page.steps[cause]) != setter)
        problem.setting = setter == Op::PageSize ? "Page: Paper" : "Page: Orientation";
}

/// Whether the next start or stop of a definition is a stop.
bool definitionStopsAfter(Bytes job, Offset offset) {
    constexpr Offset lookAhead = 16 << 20;
    for (Lexer lexer(job, offset); !lexer.done() && lexer.position() < offset + lookAhead;)
        if (const Command command = lexer.next(); command.op == Op::MacroControl && command.count() < 2)
            return command.count() == 1;
    return false;
}

/// A form that was printed to a file and then wrapped as a macro has all the commands of a job in it.
void checkMacroContents(Page& page) {
    const auto open = std::ranges::find(page.problems, ProblemId::MacroUnterminated, &Problem::id);
    if (open != page.problems.end() && open->offset >= page.begin) {
        StepIndex end = page.stepAt(open->offset) + 1;
        while (end < page.steps.size() && page.steps[end].outcome == Step::Outcome::Stored)
            ++end;
        if (end < page.steps.size() && definitionStopsAfter(page.job(), page.steps[end].end())) {
            const Offset start = open->offset;
            page.problems.erase(open);
            page.report(ProblemId::MacroEndsPage, page.steps[end],
                        "{} is a reset inside the macro that starts at offset {}. It ends the definition, so the "
                        "macro is lost and the rest of it is printed at once.",
                        sequenceText(page.steps[end], page.job()), start);
        }
    }
    if (page.ejectStep != none && page.steps[page.ejectStep].depth > 0 && setsUpPage(opOf(page.steps[page.ejectStep])))
        page.report(ProblemId::MacroEndsPage, page.steps[page.ejectStep],
                    "The macro sets up the page with {}, which first ejects page {}.",
                    sequenceText(page.steps[page.ejectStep], page.job()), page.number);
}

} // namespace

void layout(Page& page) {
    checkLineEndings(page, Op::LineFeed);
    checkLineEndings(page, Op::CarriageReturn);
    checkOverflow(page);
    checkOvershoots(page);
    checkPaper(page);
    checkMacroContents(page);
}

} // namespace pcl::pcl5::checks
