#include "engine/analyse/reading/glyphs.h"

#include "engine/base/cancelling.h"

#include <map>
#include <numbers>
#include <utility>

namespace pcl {
namespace {

bool isSpaceCharacter(char32_t character) {
    return character == U' ' || character == 0xA0 || (character >= 0x2000 && character <= 0x200B) ||
           character == 0x3000;
}

/// Controls, and what could turn a terminal's text around, are not passed on.
char32_t printableCharacter(char32_t character) {
    const auto within = [character](char32_t first, char32_t last) { return character >= first && character <= last; };
    if (character < U' ' || within(0x7F, 0x9F) || character == 0x61C || within(0x200E, 0x200F) ||
        within(0x2028, 0x202E) || within(0x2066, 0x2069) || within(0xD800, 0xDFFF) || character > unreadableCharacter)
        return unreadableCharacter;
    // A soft hyphen that was printed is a hyphen.
    return character == 0xAD ? U'-' : character;
}

/// The header of a bitmap font may claim any size: dvilj4 gives all its fonts the same. The glyphs tell the true one.
class BitmapSizes {
public:
    void measure(const TextShape& text) {
        constexpr double capitalHeight = 0.7;
        if (text.resolution == 0)
            return;
        Sample& sample = samples_[text.face.get()];
        for (const PlacedGlyph& placed : text.glyphs) {
            const Box ink = text.face->bounds(placed.glyph);
            sample.byHeight = std::max(sample.byHeight, -ink.top / capitalHeight);
            sample.widths += ink.width();
            ++sample.count;
        }
    }

    /// The true em as a multiple of the one that is claimed.
    double correction(const TextShape& text) const {
        constexpr double emsPerWidth = 1.6;
        const auto found = samples_.find(text.face.get());
        if (found == samples_.end())
            return 1;
        const Sample& sample = found->second;
        const double measured = std::max(sample.byHeight, emsPerWidth * sample.widths / std::max(sample.count, 1));
        return measured <= 0 || (measured > 0.6 && measured < 1.5) ? 1 : measured;
    }

private:
    struct Sample {
        double byHeight = 0;
        double widths = 0;
        int count = 0;
    };
    std::map<const Face*, Sample> samples_;
};

/// The shortest step from glyph to glyph, where they follow a straight line other than their baseline. A vertical label
/// has them in a stack.
std::optional<Point> stackingStep(const TextShape& text, double size) {
    const auto follows = [](Point step, Point line) {
        constexpr double steepest = 0.1;
        const Point local = toFlow(step, line);
        return std::abs(local.y) < steepest * local.x;
    };
    if (text.glyphs.size() < 2)
        return std::nullopt;
    const Point whole = text.glyphs.back().origin - text.glyphs.front().origin;
    if (follows(whole, text.direction()))
        return std::nullopt;
    double shortest = lengthOf(whole);
    for (std::size_t at = 1; at < text.glyphs.size(); ++at) {
        const Point step = text.glyphs[at].origin - text.glyphs[at - 1].origin;
        if (!follows(step, whole))
            return std::nullopt;
        shortest = std::min(shortest, lengthOf(step));
    }
    return shortest > 0.2 * size && shortest < 3 * size ? std::optional(whole * (shortest / lengthOf(whole)))
                                                        : std::nullopt;
}

bool isBlankGlyph(const TextShape& text, const PlacedGlyph& placed) {
    return isSpaceCharacter(placed.character) ||
           (placed.character < U' ' && text.face && text.face->bounds(placed.glyph).empty());
}

/// A run that has its own spaces, or steps that are all alike, may be set wide without falling apart into letters.
bool keepsItsWords(const TextShape& text) {
    const std::vector<PlacedGlyph>& glyphs = text.glyphs;
    const auto stepTo = [&](std::size_t at) { return lengthOf(glyphs[at].origin - glyphs[at - 1].origin); };
    bool even = glyphs.size() > 3;
    for (std::size_t at = 2; even && at < glyphs.size(); ++at)
        even = std::abs(stepTo(at) - stepTo(1)) < 0.02 * stepTo(1);
    return even || std::ranges::any_of(glyphs, [&](const PlacedGlyph& placed) { return isBlankGlyph(text, placed); });
}

class FlowCollector {
public:
    explicit FlowCollector(const Page& page) : sheet_(page.sheet.box()) {}

    void add(const TextShape& text, StepIndex step, double correction) {
        const double em = text.emWidth * correction;
        const double size = text.emHeight * correction;
        if (em <= 0 || size <= 0 || std::isnan(em + size) || em + size >= 1000 * inch)
            return;
        const std::optional<Point> stacking = stackingStep(text, size);
        Flow& flow = flowAlong(stacking ? *stacking * (1 / lengthOf(*stacking)) : text.direction());
        // The cell of a stacked glyph is turned about its middle.
        const Point shift = stacking ? fromFlow(Point{em, -size} * 0.3, text.direction()) -
                                           fromFlow({lengthOf(*stacking) / 2, -0.3 * size}, flow.direction)
                                     : Point{};
        const double widestTracking = keepsItsWords(text) ? std::max(em, size) : 0;
        bool afterSpace = false;
        for (const PlacedGlyph& placed : text.glyphs) {
            if (isBlankGlyph(text, placed)) {
                afterSpace = true;
                continue;
            }
            double width = stacking ? lengthOf(*stacking) : widthOf(text, placed, em);
            if (&placed != &text.glyphs.back())
                if (const double next = toFlow((&placed + 1)->origin - placed.origin, flow.direction).x;
                    next > width && next < width + widestTracking)
                    width = next;
            if (!sheet_.grown(size).contains(placed.origin.x, placed.origin.y))
                continue;
            const Point at = toFlow(placed.origin + shift, flow.direction);
            flow.glyphs.push_back({printableCharacter(placed.character), step, order_++,
                                   std::exchange(afterSpace, false), at.x, at.y, width, em, size});
        }
    }

    std::vector<Flow> finish() {
        std::vector<Flow> flows;
        flows.reserve(flows_.size());
        for (auto& [angle, flow] : flows_)
            flows.push_back(std::move(flow));
        std::ranges::stable_sort(flows, std::greater(), [](const Flow& flow) { return flow.glyphs.size(); });
        return flows;
    }

private:
    /// A font need not give widths where the job places each glyph itself.
    static double widthOf(const TextShape& text, const PlacedGlyph& placed, double em) {
        constexpr double sideBearing = 0.05;
        if (placed.advance > 0)
            return placed.advance;
        const double ink = text.face ? text.face->bounds(placed.glyph).right * text.emWidth : 0;
        return std::max(ink, 0.0) + sideBearing * em;
    }

    Flow& flowAlong(Point direction) {
        constexpr int stepsATurn = 3600;
        const int angle = roundToInt(std::atan2(direction.y, direction.x) / (2 * std::numbers::pi) * stepsATurn);
        return flows_.try_emplace((angle + stepsATurn) % stepsATurn, Flow{direction}).first->second;
    }

    Box sheet_;
    std::map<int, Flow> flows_;
    std::uint32_t order_ = 0;
};

} // namespace

std::vector<Flow> flowsOf(const Page& page, StepIndex first, StepIndex last) {
    BitmapSizes sizes;
    forEachText(page, first, last, [&](const TextShape& text, StepIndex /*step*/) { sizes.measure(text); });
    FlowCollector collector(page);
    forEachText(page, first, last, [&](const TextShape& text, StepIndex step) {
        CancelScope::check();
        collector.add(text, step, sizes.correction(text));
    });
    return collector.finish();
}

} // namespace pcl
