#include "engine/languages/pcl5/text/font_download.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/text/font_selection.h"

namespace pcl::pcl5 {
namespace {

template <std::uint16_t TextState::* Number>
void setDownloadNumber(Machine& machine, const Command& command) {
    if (command.count() > UINT16_MAX)
        machine.rejectValue();
    else
        machine.state.text.*Number = static_cast<std::uint16_t>(command.count());
}

/// False, with a problem, when the store has refused a download.
bool accepted(Machine& machine, const std::optional<Refusal>& refusal) {
    if (!refusal) {
        refreshFonts(machine.state);
        return true;
    }
    machine.reject(refusal->pastLimit ? ProblemId::LimitExceeded : ProblemId::FontInvalid,
                   {"Field \"" + refusal->field + "\":", refusal->reason, refusal->offset, refusal->length});
    return false;
}

/// A symbol set that comes or goes may change which font matches.
void reselectFontsUsing(State& state, SymbolSetId id) {
    for (const std::size_t slot : {primaryFont, secondaryFont})
        if (state.text.slots[slot].request.symbolSet == id &&
            !(state.text.slots[slot].font && state.text.slots[slot].font->id))
            changeRequest(state, slot);
}

void downloadHeader(Machine& machine, const Command& command) {
    State& state = machine.state;
    const std::uint16_t id = state.text.fontId;
    if (const StoredFont* old = state.fontStore.fonts.find(id); old != nullptr && old->download)
        machine.recorder.noteReplaced(Topic::Font, fmt::format("font {}", id), old->definedAt);
    if (accepted(machine, state.fontStore.defineFont(id, machine.data(command), command.dataOffset())) &&
        machine.page() != nullptr) {
        const FontHeader& header = state.fontStore.fonts.find(id)->download->header();
        machine.explain(fmt::format("font {}, {}{}{}", id, technologyName(header.technology),
                                    header.traits.name.empty() ? "" : ", ", header.traits.name));
    }
}

void downloadCharacter(Machine& machine, const Command& command) {
    const TextState& text = machine.state.text;
    const Bytes data = machine.data(command);
    if (accepted(machine, machine.state.fontStore.defineCharacter(text.fontId, text.characterCode, data,
                                                                  command.dataOffset())) &&
        machine.page() != nullptr)
        machine.explain(fmt::format("code {} of font {}{}", text.characterCode, text.fontId,
                                    isContinuation(data) ? ", continued" : ""));
}

void fontControl(Machine& machine, const Command& command) {
    State& state = machine.state;
    FontStore& store = state.fontStore;
    const std::uint16_t id = state.text.fontId;
    switch (command.whole()) {
    case 0: store.fonts.removeAll(); break;
    case 1: store.fonts.removeTemporary(); break;
    case 2: store.fonts.remove(id); break;
    case 3: store.deleteCharacter(id, state.text.characterCode); break;
    case 4:
    case 5: store.fonts.setPermanent(id, command.whole() == 5); break;
    default: accepted(machine, store.copyFont(id, fontOf(state, state.text.active), command.offset));
    }
    refreshFonts(state);
}

void downloadSymbolSet(Machine& machine, const Command& command) {
    State& state = machine.state;
    const SymbolSetId id = state.text.symbolSetId;
    if (!accepted(machine, state.fontStore.defineSymbolSet(id, machine.data(command), command.dataOffset())))
        return;
    reselectFontsUsing(state, id);
    machine.explain("symbol set " + symbolSetCode(id));
}

void symbolSetControl(Machine& machine, const Command& command) {
    State& state = machine.state;
    Downloads<StoredSymbolSet>& sets = state.fontStore.symbolSets;
    const Downloads<StoredSymbolSet> before = sets;
    switch (command.whole()) {
    case 0: sets.removeAll(); break;
    case 1: sets.removeTemporary(); break;
    case 2: sets.remove(state.text.symbolSetId); break;
    default: sets.setPermanent(state.text.symbolSetId, command.whole() == 5);
    }
    for (const FontSlot& slot : state.text.slots)
        if (before.find(slot.request.symbolSet) && !sets.find(slot.request.symbolSet))
            reselectFontsUsing(state, slot.request.symbolSet);
    refreshFonts(state);
}

} // namespace

Bindings fontDownloadBindings() {
    return {
        {Op::FontId, setDownloadNumber<&TextState::fontId>},
        {Op::CharacterCode, setDownloadNumber<&TextState::characterCode>},
        {Op::SymbolSetCode, setDownloadNumber<&TextState::symbolSetId>},
        {Op::FontHeader, downloadHeader},
        {Op::CharacterData, downloadCharacter},
        {Op::FontControl, fontControl},
        {Op::DefineSymbolSet, downloadSymbolSet},
        {Op::SymbolSetControl, symbolSetControl},
    };
}

} // namespace pcl::pcl5
