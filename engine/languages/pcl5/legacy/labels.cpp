#include "engine/languages/pcl5/legacy/labels.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/cursor.h"
#include "engine/languages/pcl5/printer/macros.h"
#include "engine/languages/pcl5/text/control_codes.h"
#include "engine/languages/pcl5/text/text.h"
#include "engine/languages/pcl5/text/typesetter.h"
#include "engine/languages/pcl5/text/underline.h"

#include <numeric>
#include <utility>

namespace pcl::pcl5 {
namespace {

using BarHeader = BarCodeSettings::Header;

/// A label never goes back over what is on the line.
void moveToLabelColumn(Machine& machine, const Command& command) {
    const Point from = machine.state.cursor.position;
    const double hmi = currentHmi(machine);
    const double x = command.count() * hmi;
    moveCursor(machine, {x < from.x - 0.01 ? from.x + hmi : x, from.y});
}

void moveByDots(Machine& machine, int dots) {
    moveCursor(machine, machine.state.cursor.position + Point{dots * matrixDot, 0});
}

void barCodeType(Machine& machine, const Command& command) {
    machine.state.legacy.barCode.type = command.whole();
}

void barCodeHeight(Machine& machine, const Command& command) {
    machine.state.legacy.barCode.height = std::min(command.count(), 32767);
}

void barCodeHeader(Machine& machine, const Command& command) {
    machine.state.legacy.barCode.header = static_cast<BarHeader>(command.whole());
}

void barCodeOffset(Machine& machine, const Command& command) {
    machine.state.legacy.barCode.offset = std::min(command.count(), 32767);
}

template <double BarWidths::* Element>
void barCodeWidth(Machine& machine, const Command& command) {
    if (command.value < 1 || command.value > 9.5)
        machine.rejectValue();
    else
        machine.state.legacy.barCode.widths.*Element = std::floor(command.value * 2) / 2;
}

double onFineDot(double length) {
    return std::round(length / dot300) * dot300;
}

/// Whole dots of 1/300 inch, so that like elements come out alike. Uneven ones can defeat a scanner.
BarWidths widthsOnPaper(BarWidths widths) {
    for (double* width : {&widths.wideBar, &widths.narrowBar, &widths.wideSpace, &widths.narrowSpace})
        *width = onFineDot(*width * matrixDot);
    return widths;
}

void drawBars(Machine& machine, const std::vector<double>& elements, Box area) {
    const State& state = machine.state;
    const Point page = state.logicalSize();
    const Paint paint = textPaint(state);
    double x = area.left;
    for (std::size_t index = 0; index < elements.size() && x < page.x; ++index) {
        const double left = std::exchange(x, x + elements[index]);
        const Box bar{left, area.top, std::min(x, page.x), std::min(area.bottom, page.y)};
        if (index % 2 == 0)
            machine.addMark(RuleShape{state.logicalFrame().toSheet(bar)}, paint);
    }
    if (area.right > page.x)
        machine.report(ProblemId::BarCodeInvalid, "The label is cut off at the right edge of the page.");
}

/// Centres the header on the bars. It neither wraps nor is underlined, and the cursor stays.
void drawBarHeader(Machine& machine, const std::string& header, const Box& bars, double baseline) {
    State& state = machine.state;
    const Point cursor = state.cursor.position;
    const auto underline = std::exchange(state.text.underline, std::nullopt);
    const bool wraps = std::exchange(state.text.wraps, false);
    const Alignment alignment = std::exchange(state.legacy.alignment, Alignment::None);
    state.cursor.position = {bars.left + std::max(bars.width() - Typesetter(machine).widthOf(header), 0.0) / 2,
                             baseline};
    Typesetter typesetter(machine);
    for (const std::uint8_t code : asBytes(header))
        typesetter.put(code);
    typesetter.finish();
    state.cursor.position = cursor;
    state.text.underline = underline;
    state.text.wraps = wraps;
    state.legacy.alignment = alignment;
}

/// A label hangs from the top of the cursor's line. Its header takes a line above or below the bars.
void drawBarCode(Machine& machine, const BarCode& code) {
    constexpr double quietZone = inch / 4;
    State& state = machine.state;
    BarCodeSettings& settings = state.legacy.barCode;
    const double vmi = state.layout.vmi;
    const double barHeight = settings.height == 0 ? vmi : settings.height * inch / 10;
    const double height = barHeight + (settings.header == BarHeader::None ? 0 : vmi);
    const bool fits = state.cursor.position.y - 0.75 * vmi + height <= state.logicalSize().y;
    if (!fits && settings.rowHeight == 0 && state.cursor.position.y > state.layout.homeY())
        machine.ejectPage();

    machine.line.finish(machine.page());
    const Point cursor = state.cursor.position;
    const bool touchesLast = settings.rowHeight > 0 && cursor.x == settings.rowEnd;
    const double left = onFineDot(cursor.x + (touchesLast ? quietZone : 0));
    const double top = cursor.y + (settings.header == BarHeader::Above ? 0.25 : -0.75) * vmi;
    const Box bars{left, top, left + std::reduce(code.elements.begin(), code.elements.end()), top + barHeight};
    drawBars(machine, code.elements, bars);
    if (settings.header != BarHeader::None)
        drawBarHeader(machine, code.header, bars,
                      settings.header == BarHeader::Above ? cursor.y : bars.bottom + 0.75 * vmi);
    settings.rowHeight = std::max(settings.rowHeight, height);
    settings.rowEnd = state.cursor.position.x = std::min(bars.right, state.logicalSize().x);
}

/// With `z`, more labels may follow on the line. `Z` ends it.
void barCodeLabel(Machine& machine, const Command& command) {
    if (!mayPrintText(machine))
        return;
    BarCodeSettings& settings = machine.state.legacy.barCode;
    const std::string label = labelText(command, machine.job);
    machine.explain(fmt::format("\"{}\" in {}", printable(asBytes(label)), barCodeName(settings.type)));
    moveByDots(machine, std::exchange(settings.offset, 0));
    if (settings.type == userDefinedBarCode) {
        machine.report(ProblemId::BarCodeUndefined, "HP's guide does not define the user-defined bar code type.");
    } else if (!label.empty()) {
        const BarCode code = encodeBarCode(settings.type, label, widthsOnPaper(settings.widths));
        chargeMacro(machine, code.elements.size());
        if (!code.complaint.empty())
            machine.report(ProblemId::BarCodeInvalid, "{}.", code.complaint);
        if (!code.elements.empty())
            drawBarCode(machine, code);
    }
    if (command.continues)
        return;
    returnCarriage(machine);
    if (const double height = std::exchange(settings.rowHeight, 0); height > 0)
        feedDown(machine, height);
}

void largeSize(Machine& machine, const Command& command) {
    LargeCharacterSettings& large = machine.state.legacy.large;
    large.width = std::clamp(command.whole(), 1, 28);
    if (command.op == Op::LargeSize)
        large.height = large.width;
}

void largeOffset(Machine& machine, const Command& command) {
    machine.state.legacy.large.offset = std::min(command.count(), 32767);
}

/// The current font, magnified, on the cursor's baseline.
void largeText(Machine& machine, const Command& command) {
    if (!mayPrintText(machine))
        return;
    LargeCharacterSettings& large = machine.state.legacy.large;
    const std::string text = labelText(command, machine.job);
    machine.explain(fmt::format("\"{}\", magnified {} x {}", printable(asBytes(text)), large.width, large.height));
    moveByDots(machine, std::exchange(large.offset, 0));
    Typesetter typesetter(machine, {static_cast<double>(large.width), static_cast<double>(large.height)});
    for (const std::uint8_t code : asBytes(text))
        typesetter.put(code < ' ' ? ' ' : code);
    typesetter.finish();
}

} // namespace

Bindings labelBindings() {
    return {
        {Op::BarCodeType, barCodeType},
        {Op::BarCodeHeight, barCodeHeight},
        {Op::BarCodeHeader, barCodeHeader},
        {Op::BarCodeColumn, moveToLabelColumn},
        {Op::BarCodeOffset, barCodeOffset},
        {Op::BarCodeWideBar, barCodeWidth<&BarWidths::wideBar>},
        {Op::BarCodeNarrowBar, barCodeWidth<&BarWidths::narrowBar>},
        {Op::BarCodeWideSpace, barCodeWidth<&BarWidths::wideSpace>},
        {Op::BarCodeNarrowSpace, barCodeWidth<&BarWidths::narrowSpace>},
        {Op::BarCodeLabel, barCodeLabel},
        {Op::LargeSize, largeSize},
        {Op::LargeWidth, largeSize},
        {Op::LargeColumn, moveToLabelColumn},
        {Op::LargeOffset, largeOffset},
        {Op::LargeText, largeText},
    };
}

} // namespace pcl::pcl5
