#include "engine/languages/pcl5/reasons/fonts.h"

#include "engine/base/text.h"
#include "engine/font/font_match.h"
#include "engine/font/resident/resident_font.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/languages/pcl5/text/font_selection.h"

namespace pcl::pcl5 {
namespace {

/// In the order of their priority.
enum class Attribute : std::uint8_t { SymbolSet, Spacing, Pitch, Height, Style, Weight, Typeface };

std::string settingOf(std::size_t slot, Attribute attribute) {
    constexpr std::array names{"Symbol set", "Spacing", "Pitch", "Height", "Style", "Stroke weight", "Typeface"};
    return fmt::format("{} font: {}", slot == primaryFont ? "Primary" : "Secondary",
                       names[static_cast<std::size_t>(attribute)]);
}

const char* spacingWord(bool proportional) {
    return proportional ? "proportional" : "fixed";
}

/// The attribute on which a font lost to the chosen one, and how.
struct Defeat {
    Attribute attribute;
    std::string words;
};

Defeat defeatOf(const FontTraits& loser, const Font& chosen, const FontRequest& request) {
    const SymbolSetId set = chosen.symbolSet->id;
    if (loser.symbolSet ? *loser.symbolSet != set : isPictorialSet(set))
        return {Attribute::SymbolSet,
                fmt::format("it lacks the symbol set {}{}", symbolSetText(set),
                            loser.symbolSet ? ", and needs " + symbolSetCode(*loser.symbolSet) : "")};
    const Misfit lost = misfitOf(loser, false, request);
    const Misfit won = misfitOf(chosen.face->traits(), false, request);
    if (lost.spacing != won.spacing)
        return {Attribute::Spacing, fmt::format("it is {}, and the spacing is set to {}",
                                                spacingWord(loser.proportional), spacingWord(request.proportional))};
    if (lost.pitch != won.pitch)
        return {Attribute::Pitch,
                fmt::format("its pitch is {}, not {}", numberText(loser.pitch), numberText(request.pitch))};
    if (lost.height != won.height)
        return {Attribute::Height,
                fmt::format("its height is {}, not {}", numberText(loser.height), numberText(request.height))};
    if (lost.style != won.style)
        return {Attribute::Style, fmt::format("its style is {}, not {}", loser.style, request.style)};
    if (lost.weight != won.weight)
        return {Attribute::Weight, fmt::format("its stroke weight is {}, not {}", loser.weight, request.weight)};
    return {Attribute::Typeface, fmt::format("its typeface is {}, not {}", loser.family, request.family)};
}

/// Why the text is not in the resident typeface that the request names, if it is not.
std::optional<Defeat> typefaceDefeat(const Font& chosen, const FontRequest& request) {
    std::optional<Defeat> closest;
    if (isSameDesign(chosen.face->traits().family, request.family))
        return closest;
    for (const TypefacePtr& face : residentFonts())
        if (isSameDesign(face->traits().family, request.family))
            if (Defeat defeat = defeatOf(face->traits(), chosen, request);
                !closest || defeat.attribute > closest->attribute)
                closest = std::move(defeat);
    return closest;
}

std::string typefaceWords(const Font& chosen, const FontRequest& request, const Defeat& defeat) {
    return fmt::format("Typeface {} is asked for, but {}. That ranks above the typeface, so the text is in {}.",
                       typefaceText(request.family), defeat.words, chosen.description());
}

/// A scalable font takes its size from the pitch if it is fixed, and from the height if it is not.
std::optional<std::string> ignoredSize(const Font& font, const FontRequest& request) {
    const double points = font.em / inch * 72;
    if (!font.face->traits().scalable || font.proportional() || std::abs(points - request.height) < request.height / 5)
        return std::nullopt;
    return fmt::format(
        "A height of {} points is asked for, but a font with fixed spacing takes its size from the pitch, "
        "which is {}. The text is in {}.",
        numberText(request.height), numberText(request.pitch), font.description());
}

using Requests = std::array<StepIndex, 7>;

/// The commands that have asked for each attribute since the last text.
Requests latestRequests(const Page& page, StepIndex step, std::size_t slot) {
    constexpr StepIndex mostSteps = 48;
    const auto first = static_cast<std::size_t>(slot == primaryFont ? Op::PrimarySymbolSet : Op::SecondarySymbolSet);
    Requests requests;
    requests.fill(none);
    for (StepIndex at = step - 1; at != none && step - at < mostSteps && opOf(page.steps[at]) != Op::Text; --at) {
        const std::size_t attribute = static_cast<std::size_t>(opOf(page.steps[at])) - first;
        if (attribute < requests.size() && requests[attribute] == none && page.steps[at].outcome == Step::Outcome::Ran)
            requests[attribute] = at;
    }
    return requests;
}

} // namespace

void checkFontGranted(Machine& machine, std::size_t slot) {
    Page& page = *machine.page();
    const Font& font = fontOf(machine.state, slot);
    const FontRequest& request = machine.state.text.slots[slot].request;
    if (font.id || machine.step() == none)
        return;
    const Requests requests = latestRequests(page, machine.step(), slot);
    const auto asked = [&](Attribute attribute) { return requests[static_cast<std::size_t>(attribute)]; };
    const auto report = [&](Attribute attribute, const std::string& words, Attribute decisive) -> Problem& {
        Problem& problem = page.report(ProblemId::FontNotGranted, page.steps[asked(attribute)], "{}", words);
        problem.setting = settingOf(slot, decisive);
        return problem;
    };
    // Old programs send the typefaces 0 and 3 when they mean any at all.
    const bool named = asked(Attribute::Typeface) != none && request.family != 0 && request.family != 3;
    const std::optional<Defeat> defeat = named ? typefaceDefeat(font, request) : std::nullopt;
    if (defeat && defeat->attribute <= Attribute::Spacing) {
        Problem& problem = report(Attribute::Typeface, typefaceWords(font, request, *defeat), defeat->attribute);
        const std::string spacing =
            fmt::format("{}s{}P", slot == primaryFont ? '(' : ')', request.proportional ? 0 : 1);
        if (defeat->attribute == Attribute::Spacing && asked(Attribute::Spacing) == none)
            problem.repair.push_back(
                checks::textEdit(page.steps[checks::sequenceStart(page, asked(Attribute::Typeface))].offset, 0,
                                 "\033" + spacing, "Send Esc" + spacing + " with the typeface"));
    } else if (asked(Attribute::Height) != none && asked(Attribute::Pitch) == none) {
        if (const std::optional<std::string> words = ignoredSize(font, request))
            report(Attribute::Height, *words, Attribute::Pitch);
    } else if (asked(Attribute::Pitch) != none && asked(Attribute::Height) == none &&
               asked(Attribute::Spacing) == none && font.proportional()) {
        report(Attribute::Pitch,
               fmt::format(
                   "A pitch of {} is asked for, but the spacing is proportional, which has none. The text is in {}.",
                   numberText(request.pitch), font.description()),
               Attribute::Spacing);
    }
}

std::vector<Reason> explainFont(const State& state, const Page& page, StepIndex step) {
    constexpr std::size_t mostReasons = 4;
    if (opOf(page.steps[step]) == Op::Hpgl)
        return {
            {Topic::Font, "This label takes its font from HP-GL/2's SD and AD, and not from PCL's commands.", step}};
    const std::size_t slot = state.text.active;
    const FontRequest& request = state.text.slots[slot].request;
    const Font font = state.text.slots[slot].selected(state.fontStore);
    std::vector<Reason> reasons;
    const auto say = [&](std::string message, std::string setting = {}) {
        reasons.push_back({Topic::Font, std::move(message), step, std::move(setting)});
    };
    if (const std::optional<Defeat> defeat = font.id ? std::nullopt : typefaceDefeat(font, request))
        say(typefaceWords(font, request, *defeat), settingOf(slot, defeat->attribute));
    if (const std::optional<std::string> words = ignoredSize(font, request);
        words && request.height != FontRequest().height)
        say(*words, settingOf(slot, Attribute::Pitch));
    if (font.face->traits().style != request.style)
        say(fmt::format("No font that fits has the style {}, so the style is ignored.", request.style),
            settingOf(slot, Attribute::Style));
    state.fontStore.fonts.forEach([&](auto id, const StoredFont& stored) {
        const auto uses = [&](const Mark& mark) {
            const auto* text = std::get_if<TextShape>(&mark.shape);
            const auto* face = text == nullptr ? nullptr : dynamic_cast<const Typeface*>(text->face.get());
            return face != nullptr && face->traits().name == stored.face->traits().name;
        };
        if (reasons.size() < mostReasons && !font.id && std::ranges::none_of(page.marks, uses))
            say(fmt::format("Font {} has been downloaded, but is not selected by its ID, and does not match: {}.", id,
                            defeatOf(stored.face->traits(), font, request).words),
                fmt::format("font {}", id));
    });
    const bool otherWasSet = state.text.slots[secondaryFont].request != defaultFontRequest(*state.pjl);
    const bool shifts = std::ranges::count(page.steps, Op::ShiftOut, opOf) > 0;
    if (slot == secondaryFont)
        say("Shift Out has switched to the secondary font, which commands with \"(\" do not change.",
            "Text: Font in use");
    else if (otherWasSet && !shifts)
        say("A secondary font is set up, by commands with \")\", but no Shift Out switches to it.",
            "Secondary font: Font");
    say(fmt::format("The text at offset {} is in {}{}.", page.steps[step].offset, font.description(),
                    request == defaultFontRequest(*state.pjl) && !font.id ? ", which is the default font" : ""),
        font.id ? fmt::format("font {}", *font.id) : "");
    return reasons;
}

} // namespace pcl::pcl5
