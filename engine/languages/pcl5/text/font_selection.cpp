#include "engine/languages/pcl5/text/font_selection.h"

#include "engine/font/resident/resident_font.h"
#include "engine/languages/pcl5/reasons/fonts.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

FontRequest& changedRequest(Machine& machine, const Command& command) {
    return changeRequest(machine.state, slotOf(command));
}

void chooseSymbolSet(Machine& machine, const Command& command) {
    constexpr int highestNumber = 2047;
    if (command.count() > highestNumber) {
        machine.rejectValue();
        return;
    }
    State& state = machine.state;
    const SymbolSetId id = symbolSetId(command.count(), command.letter(machine.job));
    const MissingSymbolSet policy = state.legacy.missingSymbolSet;
    const bool missing =
        policy != MissingSymbolSet::DefaultSet && state.fontStore.select({.symbolSet = id}).symbolSet->id != id;
    if (machine.page() != nullptr)
        machine.explain(symbolSetText(id));
    if (missing)
        machine.report(ProblemId::FontMissing, "No font has the symbol set {}.", symbolSetCode(id));
    if (missing && policy == MissingSymbolSet::Ignored) {
        machine.ignore();
        return;
    }
    changedRequest(machine, command).symbolSet = id;
    state.text.slots[slotOf(command)].blank = missing;
}

void chooseSpacing(Machine& machine, const Command& command) {
    changedRequest(machine, command).proportional = command.whole() == 1;
}

void choosePitch(Machine& machine, const Command& command) {
    changedRequest(machine, command).pitch = std::clamp(std::abs(command.value), 0.1, 576.0);
    machine.state.text.slots[slotOf(command)].doubleWide = false;
}

void chooseHeight(Machine& machine, const Command& command) {
    changedRequest(machine, command).height = std::clamp(std::round(std::abs(command.value) * 4) / 4, 0.25, 999.75);
}

void chooseStyle(Machine& machine, const Command& command) {
    changedRequest(machine, command).style = std::min(command.count(), 32767);
}

void chooseWeight(Machine& machine, const Command& command) {
    changedRequest(machine, command).weight = std::clamp(command.whole(), -7, 7);
}

void chooseTypeface(Machine& machine, const Command& command) {
    changedRequest(machine, command).family = std::min(command.count(), 65535);
}

void chooseById(Machine& machine, const Command& command) {
    FontSlot& slot = machine.state.text.slots[slotOf(command)];
    std::optional<Font> font = machine.state.fontStore.select(command.count(), slot.request);
    if (!font) {
        machine.ignore();
        machine.report(ProblemId::FontMissing, "Font {} is not in the printer, so the current font stays.",
                       command.count());
        machine.recorder.blame(ProblemId::FontMissing, fmt::format("font {}", command.count()));
        return;
    }
    changedRequest(machine, command);
    slot = {.request = font->attributes(slot.request), .font = std::move(font), .placement = slot.placement};
}

/// Values below 3 are from the first LaserJets, and choose only a symbol set.
void chooseDefault(Machine& machine, const Command& command) {
    TextState& text = machine.state.text;
    const FontRequest initial = defaultFontRequest(*machine.state.pjl);
    if (command.count() > 3) {
        machine.rejectValue();
    } else if (command.count() == 3) {
        changedRequest(machine, command);
        text.slots[slotOf(command)] = {initial};
    } else {
        changedRequest(machine, command).symbolSet =
            (command.count() == 2 ? text.slots[primaryFont].request : initial).symbolSet;
    }
}

} // namespace

/// BarDIMM and its like take these typeface numbers for their symbologies.
bool isBarCodeAddOn(int family) {
    return family >= 24580 && family <= 24900;
}

void checkStandIn(Machine& machine, const Font& font) {
    const StandIn* standIn = font.face->standIn();
    if (standIn == nullptr)
        return;
    const std::string name = standIn->name.empty() ? "empty boxes" : standIn->name;
    if (standIn->missing)
        machine.report(ProblemId::FontMissing, "No stand-in for {} is installed, so it is drawn with {}.",
                       font.face->traits().name, name);
    else if (dynamic_cast<const SoftFont*>(font.face.get()) != nullptr)
        machine.report(ProblemId::FontStandIn, "Font {} has Intellifont outlines, and is drawn with {}.",
                       font.id.value_or(0), name);
}

Bindings fontSelectionBindings() {
    return {
        {Op::PrimarySymbolSet, chooseSymbolSet}, {Op::SecondarySymbolSet, chooseSymbolSet},
        {Op::PrimarySpacing, chooseSpacing},     {Op::SecondarySpacing, chooseSpacing},
        {Op::PrimaryPitch, choosePitch},         {Op::SecondaryPitch, choosePitch},
        {Op::PrimaryHeight, chooseHeight},       {Op::SecondaryHeight, chooseHeight},
        {Op::PrimaryStyle, chooseStyle},         {Op::SecondaryStyle, chooseStyle},
        {Op::PrimaryWeight, chooseWeight},       {Op::SecondaryWeight, chooseWeight},
        {Op::PrimaryTypeface, chooseTypeface},   {Op::SecondaryTypeface, chooseTypeface},
        {Op::PrimaryFontById, chooseById},       {Op::SecondaryFontById, chooseById},
        {Op::PrimaryDefaultFont, chooseDefault}, {Op::SecondaryDefaultFont, chooseDefault},
    };
}

const Font& fontOf(State& state, std::size_t slot) {
    FontSlot& chosen = state.text.slots[slot];
    if (!chosen.font)
        chosen.font = state.fontStore.select(chosen.request);
    return *chosen.font;
}

FontRequest& changeRequest(State& state, std::size_t slot) {
    FontSlot& changed = state.text.slots[slot];
    changed.font.reset();
    changed.checked = false;
    if (slot == state.text.active)
        state.layout.hmi.reset();
    return changed.request;
}

void refreshFonts(State& state) {
    for (const std::size_t index : {primaryFont, secondaryFont}) {
        FontSlot& slot = state.text.slots[index];
        if (!slot.font || !slot.font->id)
            continue;
        slot.font = state.fontStore.select(*slot.font->id, slot.request);
        if (!slot.font)
            changeRequest(state, index);
    }
}

double hmiOf(State& state, std::size_t slot) {
    if (state.layout.hmi)
        return *state.layout.hmi;
    return roundedToUnit(state.layout, fontOf(state, slot).spaceAdvance()) *
           (state.text.slots[slot].doubleWide ? 2 : 1);
}

void checkFont(Machine& machine, std::size_t slot) {
    FontSlot& chosen = machine.state.text.slots[slot];
    if (std::exchange(chosen.checked, true) || machine.page() == nullptr)
        return;
    const Font& font = fontOf(machine.state, slot);
    const FontRequest& request = chosen.request;
    if (font.symbolSet->id != request.symbolSet && !chosen.blank)
        machine.report(ProblemId::FontMissing, "No font has the symbol set {}, so the text is in {}.",
                       symbolSetCode(request.symbolSet), symbolSetText(font.symbolSet->id));
    if (!font.id && isBarCodeAddOn(request.family))
        machine.report(ProblemId::FontStandIn,
                       "Typeface {} is a bar code that an add-on in the printer makes. Its data is drawn as text.",
                       request.family);
    else if (!font.id && !isResidentTypeface(request.family))
        machine.report(ProblemId::FontMissing, "There is no typeface {}, so the text is in {}.", request.family,
                       font.face->traits().name);
    checkFontGranted(machine, slot);
    checkStandIn(machine, font);
}

void activateFont(State& state, std::size_t slot) {
    state.text.active = slot;
    state.layout.hmi.reset();
}

FontRequest defaultFontRequest(const JobTicket& pjl) {
    FontRequest request;
    request.symbolSet = symbolSetOfPjlName(pjl.value("SYMSET")).value_or(pc8);
    request.pitch = std::clamp(pjl.number("PITCH").value_or(request.pitch), 0.44, 99.99);
    request.height = std::clamp(pjl.number("PTSIZE").value_or(request.height), 4.0, 999.75);
    return request;
}

} // namespace pcl::pcl5
