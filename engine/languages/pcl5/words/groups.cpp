#include "engine/languages/pcl5/words/describe.h"

#include "engine/base/text.h"
#include "engine/font/resident/resident_font.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"
#include "engine/languages/pcl5/syntax/steps.h"

namespace pcl::pcl5 {
namespace {

enum class GroupKind : std::uint8_t { MacroDefinition, Hpgl, FontDownload, FontSelection, Polygon, Lines };

/// Grows a group from its first step, at one depth and short of `end`.
class Grouper {
public:
    Grouper(const Page& page, StepIndex first, StepIndex end) : page_(page), first_(first), last_(first), end_(end) {}

    const Step& last() const { return page_.steps[last_]; }

    template <typename Test>
    bool take(Test belongs) {
        return takeWithin(1, belongs, belongs);
    }

    template <typename Test>
    void takeAll(Test belongs) {
        while (take(belongs)) {
        }
    }

    /// Takes the next step that `belongs`, if it is among the next `reach` and all before it may `intervene`.
    template <typename Test, typename Between>
    bool takeWithin(StepIndex reach, Test belongs, Between intervene) {
        for (StepIndex next = last_ + 1; next < end_ && next - last_ <= reach; ++next) {
            const Step& step = page_.steps[next];
            if (step.depth != last().depth)
                break;
            if (belongs(step)) {
                last_ = next;
                return true;
            }
            if (!intervene(step))
                break;
        }
        return false;
    }

    std::optional<StepGroup> group(GroupKind kind, StepIndex fewest) const {
        return last_ - first_ + 1 >= fewest ? std::optional(StepGroup{first_, last_, static_cast<std::uint32_t>(kind)})
                                            : std::nullopt;
    }

private:
    const Page& page_;
    StepIndex first_;
    StepIndex last_;
    StepIndex end_;
};

template <Op... Ops>
bool isOneOf(const Step& step) {
    return ((opOf(step) == Ops) || ...);
}

/// Drivers name the font again before each character, and may select it before it has any.
std::optional<StepGroup> fontDownload(Grouper grouper) {
    constexpr StepIndex reach = 5;
    grouper.take(isOneOf<Op::FontHeader>);
    const auto intervenes = isOneOf<Op::FontId, Op::CharacterCode, Op::FontControl, Op::PrimaryFontById>;
    while (grouper.takeWithin(reach, isOneOf<Op::CharacterData>, intervenes)) {
    }
    return isOneOf<Op::CharacterData>(grouper.last()) ? grouper.group(GroupKind::FontDownload, 3) : std::nullopt;
}

const HpglInfo& instructionOf(const Page& page, const Step& step) {
    return hpglInfo(opOf(step) == Op::Hpgl ? step.bytes(page.job()) : Bytes{});
}

/// 0 begins a polygon, 1 parts it, and 2 ends it.
std::optional<int> polygonModeOf(const Page& page, const Step& step) {
    if (instructionOf(page, step).op != HpglOp::PolygonMode)
        return std::nullopt;
    const std::string_view text = asText(step.bytes(page.job()));
    const std::size_t digit = text.find_first_of("123456789");
    return digit == std::string_view::npos ? 0 : text[digit] - '0';
}

bool movesPen(const HpglInfo& info) {
    return info.op == HpglOp::PenUp || info.has(hpgl_policy::extendsLine);
}

/// From the move to its start to the instructions that fill and edge it.
std::optional<StepGroup> polygon(const Page& page, Grouper grouper) {
    constexpr StepIndex reach = 6;
    const auto opIn = [&](const Step& step) { return instructionOf(page, step).op; };
    const auto begins = [&](const Step& step) { return polygonModeOf(page, step) == 0; };
    if (!begins(grouper.last()) && !(movesPen(instructionOf(page, grouper.last())) && grouper.take(begins)))
        return std::nullopt;
    while (polygonModeOf(page, grouper.last()) != 2 && grouper.take([&](const Step& step) { return !begins(step); })) {
    }
    const auto draws = [&](const Step& step) {
        return opIn(step) == HpglOp::FillPolygon || opIn(step) == HpglOp::EdgePolygon;
    };
    const auto onlySets = [&](const Step& step) {
        return opIn(step) != HpglOp::PolygonMode &&
               !std::ranges::binary_search(page.marks, &step - page.steps.data(), {}, &Mark::step);
    };
    while (grouper.takeWithin(reach, draws, onlySets)) {
    }
    return grouper.group(GroupKind::Polygon, 2);
}

/// "3.48 x 0.16 in" for what the steps draw, as the page is read.
std::string extentText(const Page& page, const StepGroup& group) {
    Box box;
    for (auto mark = std::ranges::lower_bound(page.marks, group.first, {}, &Mark::step);
         mark != page.marks.end() && mark->step <= group.last; ++mark)
        if (const auto* shape = std::get_if<PathShape>(&mark->shape); shape != nullptr && !shape->path.empty())
            box = box.united(shape->path.bounds().grown(1));
    const Box upright = Frame{{}, page.sheet.orientation}.fromSheet(box);
    return box.empty() ? "draws nothing"
                       : fmt::format("{:.2f} x {:.2f} in", upright.width() / inch, upright.height() / inch);
}

std::string polygonText(const Page& page, const StepGroup& group) {
    const auto has = [&](HpglOp op) {
        return std::ranges::any_of(page.stepsBetween(group.first, group.last),
                                   [&](const Step& step) { return instructionOf(page, step).op == op; });
    };
    const bool filled = has(HpglOp::FillPolygon);
    const bool edged = has(HpglOp::EdgePolygon);
    return (filled && edged ? "filled and edged, "
            : filled        ? "filled, "
            : edged         ? "edged, "
                            : "") +
           extentText(page, group);
}

/// The first text that is set in the font that a group selects, if the page has any.
const TextShape* textSetIn(const Page& page, const StepGroup& group) {
    constexpr StepIndex farthest = 10'000;
    const char slot = commandOf(page.steps[group.first]).prefix();
    const auto shiftsOut = [&](StepIndex step) {
        const StepIndex earliest = step - std::min(step, farthest);
        while (step > earliest && !isOneOf<Op::ShiftIn, Op::ShiftOut, Op::Reset>(page.steps[step]))
            --step;
        return isOneOf<Op::ShiftOut>(page.steps[step]);
    };
    for (StepIndex index = group.last + 1; index < page.steps.size() && index - group.last < farthest; ++index) {
        const Step& step = page.steps[index];
        if (isOneOf<Op::Reset>(step) || (step.has(role::choosesFont) && commandOf(step).prefix() == slot))
            break;
        const auto mark = std::ranges::lower_bound(page.marks, index, {}, &Mark::step);
        if (isOneOf<Op::Text, Op::TransparentData>(step) && mark != page.marks.end() && mark->step == index &&
            shiftsOut(index) == (slot == ')'))
            return std::get_if<TextShape>(&mark->shape);
    }
    return nullptr;
}

/// The font that the printer takes; where no text shows that, what the commands ask for.
std::string selectionText(const Page& page, const StepGroup& group) {
    std::vector<std::string> parts;
    const TextShape* text = textSetIn(page, group);
    const auto* face = text == nullptr ? nullptr : dynamic_cast<const Typeface*>(text->face.get());
    const bool named = face != nullptr && !face->traits().name.empty();
    if (named)
        parts = {face->traits().name, numberText(std::round(text->emHeight / inch * 7200) / 100) + " pt"};
    for (StepIndex step = group.first; step <= group.last; ++step) {
        const Step& command = page.steps[step];
        if (!named && isOneOf<Op::PrimaryTypeface, Op::SecondaryTypeface>(command))
            parts.insert(parts.begin(), typefaceText(commandOf(command).count()));
        else if (!named || isOneOf<Op::PrimarySymbolSet, Op::SecondarySymbolSet>(command))
            parts.push_back(describeCommand(page, step).meaning);
    }
    return joined(parts);
}

} // namespace

std::optional<StepGroup> commandGroupAt(const Page& page, StepIndex step, StepIndex end) {
    const Step& first = page.steps[step];
    Grouper grouper(page, step, end);
    if (isOneOf<Op::MacroControl>(first) && commandOf(first).whole() == 0) {
        grouper.takeAll([](const Step& next) { return next.outcome == Step::Outcome::Stored; });
        grouper.take(isOneOf<Op::MacroControl>);
        return grouper.group(GroupKind::MacroDefinition, 2);
    }
    if (isOneOf<Op::EnterHpgl, Op::Hpgl>(first)) {
        grouper.takeAll(isOneOf<Op::Hpgl, Op::Padding>);
        grouper.take(isOneOf<Op::EnterPcl>);
        return grouper.group(GroupKind::Hpgl, 2);
    }
    if (first.has(role::choosesFont)) {
        grouper.takeAll([slot = commandOf(first).prefix()](const Step& next) {
            return next.has(role::choosesFont) && commandOf(next).prefix() == slot;
        });
        return grouper.group(GroupKind::FontSelection, 2);
    }
    return isOneOf<Op::FontId, Op::FontHeader, Op::CharacterCode>(first) ? fontDownload(grouper) : std::nullopt;
}

std::optional<StepGroup> commandGroupWithin(const Page& page, const StepGroup& outer, StepIndex step) {
    constexpr StepIndex fewestForLines = 4;
    if (static_cast<GroupKind>(outer.kind) != GroupKind::Hpgl)
        return std::nullopt;
    Grouper grouper(page, step, outer.last + 1);
    if (const std::optional<StepGroup> figure = polygon(page, grouper))
        return figure;
    if (!movesPen(instructionOf(page, page.steps[step])))
        return std::nullopt;
    // The move before a polygon is left to it.
    grouper.takeAll([&](const Step& next) {
        return movesPen(instructionOf(page, next)) &&
               (&next == &page.steps.back() || polygonModeOf(page, *(&next + 1)) != 0);
    });
    return grouper.group(GroupKind::Lines, fewestForLines);
}

Description describeCommandGroup(const Page& page, const StepGroup& group) {
    const std::span<const Step> steps = page.stepsBetween(group.first, group.last);
    const auto countOf = [&](Op op, std::string_view noun) {
        return counted(std::ranges::count(steps, op, opOf), noun);
    };
    switch (static_cast<GroupKind>(group.kind)) {
    case GroupKind::MacroDefinition: return {"", "Macro definition", counted(steps.size(), "command")};
    case GroupKind::Hpgl: return {"", "HP-GL/2", countOf(Op::Hpgl, "instruction")};
    case GroupKind::FontSelection:
        return {"", commandOf(steps.front()).prefix() == ')' ? "Secondary font" : "Font", selectionText(page, group)};
    case GroupKind::Polygon: return {"", "Polygon", polygonText(page, group)};
    case GroupKind::Lines: return {"", "Lines", countOf(Op::Hpgl, "instruction") + ", " + extentText(page, group)};
    default: return {"", "Font download", countOf(Op::CharacterData, "character")};
    }
}

} // namespace pcl::pcl5
