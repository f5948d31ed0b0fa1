#include "engine/languages/pcl5/text/printing.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/reasons/fonts.h"
#include "engine/languages/pcl5/text/control_codes.h"
#include "engine/languages/pcl5/text/font_selection.h"
#include "engine/languages/pcl5/text/typesetter.h"

namespace pcl::pcl5 {
namespace {

/// Calls `visit(slot, code)` for each character of the bytes.
template <typename Visit>
void readCodes(const State& state, CodeReader& reader, Bytes bytes, const Visit& visit) {
    for (const std::uint8_t byte : bytes) {
        if (state.legacy.eighthBitShifts && byte >= 0x80)
            visit(secondaryFont, byte - 0x80U);
        else if (const auto code = reader.read(byte))
            visit(state.text.active, *code);
    }
}

/// The text as it will read on the page, in quotes.
std::string readingOf(State& state, Bytes bytes) {
    constexpr std::size_t mostBytes = 1024;
    std::string text = "\"";
    CodeReader reader = state.text.reader;
    bool plain = true;
    readCodes(state, reader, slice(bytes, 0, mostBytes), [&](std::size_t slot, std::uint32_t code) {
        const char32_t character = fontOf(state, slot).symbolSet->unicode(code);
        plain = plain && character < 0x7F;
        if (character >= ' ' && character <= 0xFFFF)
            appendUtf8(text, character);
        else
            text += fmt::format("\\x{:02X}", code);
    });
    text += bytes.size() > mostBytes ? "\"..." : "\"";
    return plain ? text : displayable(text);
}

enum class ControlCodes : std::uint8_t { Skipped, Printed };

void printBytes(Machine& machine, Bytes bytes, ControlCodes controlCodes) {
    if (!mayPrintText(machine))
        return;
    State& state = machine.state;
    Typesetter typesetter(machine);
    // Reading the text would select this font, and the state must be the same when nobody reads it.
    if (state.legacy.eighthBitShifts)
        fontOf(state, secondaryFont);
    // A line that wraps may end the page, and the run is then a step of both pages.
    const int firstPage = machine.recorder.count().page;
    if (machine.page() != nullptr)
        machine.explain(readingOf(state, bytes));
    if (controlCodes == ControlCodes::Skipped && state.text.reader.alwaysOneByte() && !state.legacy.eighthBitShifts) {
        typesetter.putText(bytes);
    } else {
        readCodes(state, state.text.reader, bytes, [&](std::size_t slot, std::uint32_t code) {
            typesetter.useFont(slot);
            if (controlCodes == ControlCodes::Printed || typesetter.prints(code))
                typesetter.put(code);
        });
    }
    typesetter.finish();
    if (machine.page() != nullptr && (typesetter.cutOff() || machine.recorder.count().page != firstPage))
        machine.explain(readingOf(state, bytes) + (typesetter.cutOff() ? ", cut off at the right margin" : ""));
}

/// In two-byte text, a NUL is half of a character.
void padding(Machine& machine, const Command& command) {
    if (machine.state.text.reader.alwaysTwoBytes() && !machine.state.plot.active && !machine.state.rasterMode.active)
        printText(machine, command);
}

void transparentData(Machine& machine, const Command& command) {
    printBytes(machine, machine.data(command), ControlCodes::Printed);
}

void displayedText(Machine& machine, const Command& command) {
    const Bytes bytes = machine.data(command);
    const bool endsLine = bytes.back() == '\r';
    printBytes(machine, bytes.first(bytes.size() - (endsLine ? 1 : 0)), ControlCodes::Printed);
    if (endsLine)
        startNewLine(machine);
}

void displayFunctionsOn(Machine& machine, const Command& /*command*/) {
    machine.state.text.displaysFunctions = true;
}

/// The sequence that ends the mode is itself still displayed.
void displayFunctionsOff(Machine& machine, const Command& command) {
    if (machine.state.text.displaysFunctions)
        printBytes(machine, command.bytes(machine.job), ControlCodes::Printed);
    machine.state.text.displaysFunctions = false;
}

void textParsing(Machine& machine, const Command& command) {
    machine.state.text.reader = CodeReader(command.whole());
}

void lineTermination(Machine& machine, const Command& command) {
    machine.state.text.lineTermination = command.whole();
}

void lineWrap(Machine& machine, const Command& command) {
    machine.state.text.wraps = command.whole() == 0;
}

void underlineOn(Machine& machine, const Command& command) {
    machine.state.text.underline = command.whole();
}

void underlineOff(Machine& machine, const Command& /*command*/) {
    machine.state.text.underline.reset();
}

} // namespace

Bindings printingBindings() {
    return {
        {Op::Text, printText},
        {Op::Padding, padding},
        {Op::TransparentData, transparentData},
        {Op::DisplayedText, displayedText},
        {Op::DisplayFunctionsOn, displayFunctionsOn},
        {Op::DisplayFunctionsOff, displayFunctionsOff},
        {Op::TextParsing, textParsing},
        {Op::LineTermination, lineTermination},
        {Op::LineWrap, lineWrap},
        {Op::UnderlineOn, underlineOn},
        {Op::UnderlineOff, underlineOff},
    };
}

void printText(Machine& machine, const Command& command) {
    if (machine.page() != nullptr && !machine.rasterOnly())
        checkEncoding(machine, command);
    printBytes(machine, command.bytes(machine.job), ControlCodes::Skipped);
}

} // namespace pcl::pcl5
