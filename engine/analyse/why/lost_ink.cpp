#include "engine/analyse/why/lost_ink.h"

#include "engine/analyse/why/history.h"
#include "engine/base/text.h"

namespace pcl {
namespace {

/// Less than this is a matter of rounding, or of a glyph's loose bounds.
constexpr double noticeable = inch / 30;

bool overlap(const Box& first, const Box& second) {
    return !first.intersected(second).empty();
}

/// The side of `room` that a box passes, as the page is read.
std::optional<std::string_view> sidePassed(const Page& page, const Box& box, const Box& room) {
    const Frame upright = frameOn(page.sheet.box(), page.sheet.orientation);
    const Box ink = upright.fromSheet(box);
    const Box edge = upright.fromSheet(room).grown(noticeable);
    if (ink.right > edge.right || ink.left < edge.left)
        return ink.right > edge.right ? "right" : "left";
    if (ink.bottom > edge.bottom || ink.top < edge.top)
        return ink.bottom > edge.bottom ? "bottom" : "top";
    return std::nullopt;
}

bool isWhiteInk(const Mark& mark) {
    return !std::holds_alternative<RasterShape>(mark.shape) && mark.paint.foreground == white && !mark.paint.pattern;
}

/// Whether the white parts of a mark hide what is under them.
bool hidesWhatIsUnder(const Mark& mark) {
    constexpr std::uint8_t copiesSource = 204;
    if (std::holds_alternative<RasterShape>(mark.shape))
        return mark.paint.sourceOpaque &&
               (mark.paint.operation == defaultOperation || mark.paint.operation == copiesSource);
    const auto* path = std::get_if<PathShape>(&mark.shape);
    const bool fills = std::holds_alternative<RuleShape>(mark.shape) || (path != nullptr && !path->stroke);
    return fills && (isWhiteInk(mark) || (mark.paint.pattern && mark.paint.patternOpaque));
}

class InkAudit {
public:
    InkAudit(const Page& page, const std::optional<Box>& near) : page_(page), near_(near) {}

    std::vector<Reason> run() {
        for (const Mark& mark : page_.marks) {
            CancelScope::check();
            const Box whole = std::holds_alternative<RasterShape>(mark.shape) ? mark.bounds : boundsOf(mark.shape);
            if (mark.definesClip || whole.empty() || (near_ && !overlap(whole, *near_)))
                continue;
            lookAtEdges(mark, whole);
            lookAtClip(mark, whole);
            if (isWhiteInk(mark) || hidesWhatIsUnder(mark))
                lookUnder(mark);
        }
        std::vector<Reason> all;
        for (std::vector<Reason>& kind : found_)
            std::ranges::move(kind, std::back_inserter(all));
        return all;
    }

private:
    enum class Taker : std::uint8_t { PaperEdge, Cover, WhiteInk, Clip, Border };

    void add(Taker taker, const Mark& mark, const Box& place, const std::function<std::string()>& words,
             std::optional<Offset> offset = {}) {
        constexpr std::size_t mostOfAKind = 2;
        if (std::vector<Reason>& kind = found_[static_cast<std::size_t>(taker)]; kind.size() < mostOfAKind)
            kind.push_back(
                {taker == Taker::WhiteInk ? Topic::Colour : Topic::Missing, words(), mark.step, "", place, offset});
    }

    void lookAtEdges(const Mark& mark, const Box& whole) {
        constexpr double usualBorder = inch / 6;
        if (isWhiteInk(mark))
            return;
        if (const auto side = sidePassed(page_, whole, page_.sheet.box()))
            add(Taker::PaperEdge, mark, whole, [&] {
                return fmt::format("The {} edge of the {} paper cuts off {}{}.", *side, page_.sheet.paper,
                                   mark.bounds.empty() ? "all of " : "", markWords(page_, mark));
            });
        else if (const auto border =
                     sidePassed(page_, whole, page_.sheet.printable.value_or(page_.sheet.box().grown(-usualBorder)));
                 border && !std::holds_alternative<RasterShape>(mark.shape))
            add(Taker::Border, mark, whole, [&] {
                return fmt::format("The printer may not reach the border at the {} of the paper, where {} lies.",
                                   *border, markWords(page_, mark));
            });
    }

    void lookAtClip(const Mark& mark, const Box& whole) {
        const Box onSheet = whole.intersected(page_.sheet.box());
        if (!onSheet.empty() && (mark.bounds.empty() || sidePassed(page_, onSheet, mark.bounds))) {
            add(Taker::Clip, mark, whole, [&] { return "The clip window cuts off " + markWords(page_, mark) + "."; });
            return;
        }
        if (mark.clip >= page_.clips.size() || page_.marksOf(page_.clips[mark.clip]).empty() || ++looks_ > mostLooks)
            return;
        const ClipMask& mask = page_.clips[mark.clip];
        Box shape;
        for (const Mark& part : page_.marksOf(mask))
            shape = shape.united(part.bounds);
        const Offset definedAt = page_.steps[page_.marks[mask.firstMark].step].offset;
        if (mask.exclusive ? overlap(shape, whole) : sidePassed(page_, whole, shape).has_value())
            add(
                Taker::Clip, mark, whole,
                [&] { return fmt::format("The clip from offset {} cuts off {}.", definedAt, markWords(page_, mark)); },
                definedAt);
    }

    void lookUnder(const Mark& mark) {
        if (++looks_ > mostLooks)
            return;
        const auto earlier = std::span(page_.marks).first(&mark - page_.marks.data());
        const auto under = std::ranges::find_if(earlier, [&](const Mark& other) {
            const Box shared = other.bounds.intersected(mark.bounds).intersected(near_.value_or(mark.bounds));
            return !other.definesClip && !isWhiteInk(other) && !shared.empty() &&
                   (near_ || std::min(shared.width(), shared.height()) > noticeable);
        });
        if (under != earlier.end() && hidesWhatIsUnder(mark))
            add(Taker::Cover, mark, mark.bounds, [&] {
                return fmt::format("{} at offset {} paints white over {}, from offset {}.",
                                   commandWords(page_, mark.step), page_.steps[mark.step].offset,
                                   markWords(page_, *under), page_.steps[under->step].offset);
            });
        else if (under == earlier.end() && isWhiteInk(mark))
            add(Taker::WhiteInk, mark, mark.bounds, [&] {
                return "White ink on bare paper does not show, and is used for " + markWords(page_, mark) + ".";
            });
    }

    /// Each look goes through other marks.
    static constexpr int mostLooks = 2000;

    const Page& page_;
    std::optional<Box> near_;
    std::array<std::vector<Reason>, 5> found_;
    int looks_ = 0;
};

} // namespace

std::vector<Reason> lostInk(const Page& page, const std::optional<Box>& near) {
    return InkAudit(page, near).run();
}

std::string markWords(const Page& page, const Mark& mark) {
    constexpr std::size_t mostCharacters = 30;
    if (std::holds_alternative<RasterShape>(mark.shape))
        return "the raster";
    const Step& step = page.steps[mark.step];
    const auto* text = std::get_if<TextShape>(&mark.shape);
    if (text == nullptr)
        return std::holds_alternative<PathShape>(mark.shape) ? "the drawing"
                                                             : "the " + step.language().markName(step, mark);
    std::string letters;
    for (const PlacedGlyph& glyph : std::span(text->glyphs).first(std::min(text->glyphs.size(), mostCharacters)))
        appendUtf8(letters, glyph.character >= ' ' ? glyph.character : '?');
    return fmt::format("the text \"{}{}\"", displayable(trimmed(letters)),
                       text->glyphs.size() > mostCharacters ? "..." : "");
}

} // namespace pcl
