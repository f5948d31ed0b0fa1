#include "engine/languages/pcl5/printer/names.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/bindings.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

enum NameOperation : std::uint8_t {
    SetFontId = 0,
    AssociateFont = 1,
    SelectPrimary = 2,
    SelectSecondary = 3,
    SetMacroId = 4,
    AssociateMacro = 5,
    DeleteFontAssociation = 20,
    DeleteMacroAssociation = 21,
    SelectMedia = 100,
};

// A name stands for an id above those that jobs use.
constexpr int firstNamedFont = 1 << 15;
constexpr int firstNamedMacro = (1 << 29) + 1;
constexpr std::size_t mostNames = 1024;
constexpr std::size_t longestName = 512;

std::optional<int> numberOfName(Machine& machine, Bytes bytes) {
    const std::string name = printable(bytes, longestName);
    Shared<std::map<std::string, int>>& names = machine.state.names;
    if (const auto known = names->find(name); known != names->end())
        return known->second;
    if (names->size() == mostNames) {
        machine.reject(ProblemId::LimitExceeded, {"The job", fmt::format("is past the limit of {} names", mostNames)});
        return std::nullopt;
    }
    const int number = static_cast<int>(names->size());
    names.edit().emplace(name, number);
    return number;
}

/// Gives what is stored under a name the current id as well.
template <typename Store, typename Key>
void associate(Machine& machine, Store& store, Key named, Key current, ProblemId missing) {
    if (const auto* stored = store.find(named)) {
        auto copy = *stored;
        copy.permanent = false;
        store.put(current, std::move(copy));
    } else {
        machine.report(missing, "The job has downloaded nothing of this name. It may be on the printer's disk.");
    }
}

void actOnName(Machine& machine, const Command& command, std::uint8_t operation, int number) {
    State& state = machine.state;
    const auto font = static_cast<std::uint16_t>(firstNamedFont + number);
    Command selection = command;
    selection.value = font;
    selection.op = operation == SelectPrimary ? Op::PrimaryFontById : Op::SecondaryFontById;
    selection.prefixBits = (operation == SelectPrimary ? '(' : ')') & 15U;
    switch (operation) {
    case SetFontId: state.text.fontId = font; break;
    case AssociateFont:
        associate(machine, state.fontStore.fonts, font, state.text.fontId, ProblemId::FontMissing);
        break;
    case SetMacroId: state.macroId = firstNamedMacro + number; break;
    case AssociateMacro:
        associate(machine, state.macros.defined, firstNamedMacro + number, state.macroId, ProblemId::MacroMissing);
        break;
    default: handlerOf(selection.op)(machine, selection);
    }
}

void alphanumericId(Machine& machine, const Command& command) {
    State& state = machine.state;
    const Bytes data = machine.data(command);
    const std::uint8_t operation = readU8(data, 0);
    if (operation == DeleteFontAssociation) {
        state.fontStore.fonts.remove(state.text.fontId);
    } else if (operation == DeleteMacroAssociation) {
        state.macros.defined.remove(state.macroId);
    } else if (operation <= AssociateMacro && data.size() > 1) {
        if (const std::optional<int> number = numberOfName(machine, data.subspan(1)))
            actOnName(machine, command, operation, *number);
    } else if (operation != SelectMedia) {
        machine.rejectValue();
    }
}

} // namespace

Bindings nameBindings() {
    return {{Op::AlphanumericId, alphanumericId}};
}

std::string macroName(const State& state, int id) {
    for (const auto& [name, number] : *state.names)
        if (firstNamedMacro + number == id)
            return '"' + name + '"';
    return std::to_string(id);
}

std::string alphanumericIdMeaning(Bytes data) {
    constexpr std::array words{"font ID",  "the font ID stands for", "primary font", "secondary font",
                               "macro ID", "the macro ID stands for"};
    const std::uint8_t operation = readU8(data, 0);
    if (operation == DeleteFontAssociation || operation == DeleteMacroAssociation)
        return operation == DeleteFontAssociation ? "forget the font ID" : "forget the macro ID";
    return fmt::format("{} \"{}\"",
                       operation < words.size()   ? words[operation]
                       : operation == SelectMedia ? "media type"
                                                  : "unknown use of",
                       printable(slice(data, 1), 64));
}

} // namespace pcl::pcl5
