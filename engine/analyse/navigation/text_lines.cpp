#include "engine/analyse/navigation/text_lines.h"

#include "engine/analyse/reading/glyphs.h"

namespace pcl {
namespace {

/// Where a line's latest text lies.
struct Baseline {
    Point origin;
    Point direction;
    double height = 0;

    /// Superscripts and subscripts stay on their line.
    bool carries(const Baseline& next) const {
        return direction == next.direction &&
               std::abs(toFlow(next.origin - origin, direction).y) <= 0.6 * std::max(height, next.height);
    }
};

/// The height is that of the ink, as a bitmap font may claim any size. Text at an angle has a larger box than that.
Baseline baselineOf(const Mark& mark, const TextShape& text) {
    const double ink = text.turns % 2 == 0 ? mark.bounds.height() : mark.bounds.width();
    const Point origin = text.glyphs.front().origin;
    if (text.resolution == 0)
        return {origin, text.direction(), std::clamp(ink, 0.0, std::max(0.9 * text.emHeight, 0.0))};
    // Ghostscript hangs each bitmap from its origin, so there the foot of the ink tells the line.
    const Box first = text.face->bounds(text.glyphs.front().glyph);
    const double drop = first.top >= 0 ? first.bottom * text.emHeight : 0;
    return {origin + fromFlow({0, drop}, text.direction()), text.direction(), ink};
}

/// Takes in the moves before a line, back to `earliest`, and the line ends after it. A choice of font that comes
/// first stays outside, where it heads the lines that are set in it.
void widen(const std::vector<Step>& steps, TextLine& line, StepIndex earliest) {
    const StepIndex caller = steps[line.first].caller;
    const auto plays = [&](StepIndex step, Roles roles) {
        return steps[step].has(roles) && steps[step].caller == caller && steps[step].outcome != Step::Outcome::Stored;
    };
    while (line.first > earliest && plays(line.first - 1, role::placesText | role::choosesFont))
        --line.first;
    while (line.first < line.last && plays(line.first, role::choosesFont))
        ++line.first;
    while (line.last + 1 < steps.size() && plays(line.last + 1, role::endsLine))
        ++line.last;
}

} // namespace

std::vector<TextLine> textLinesOf(const Page& page) {
    std::vector<TextLine> lines;
    Baseline open; // It has no direction while no line is open.
    for (const Mark& mark : page.marks) {
        const auto* text = std::get_if<TextShape>(&mark.shape);
        if (text == nullptr || text->glyphs.empty() || mark.definesClip || mark.step >= page.steps.size()) {
            // A rule may be an underline, or the border of a cell.
            if (!std::holds_alternative<RuleShape>(mark.shape))
                open = {};
            continue;
        }
        const Baseline baseline = baselineOf(mark, *text);
        if (!lines.empty() && open.carries(baseline) &&
            page.steps[mark.step].caller == page.steps[lines.back().last].caller) {
            lines.back().last = mark.step;
            open.height = std::max(open.height, baseline.height);
            continue;
        }
        open = baseline;
        // Text that wraps is one step on several baselines.
        if (lines.empty() || mark.step > lines.back().last)
            lines.push_back({mark.step, mark.step});
    }
    for (std::size_t index = 0; index < lines.size(); ++index)
        widen(page.steps, lines[index], index == 0 ? 0 : lines[index - 1].last + 1);
    return lines;
}

} // namespace pcl
