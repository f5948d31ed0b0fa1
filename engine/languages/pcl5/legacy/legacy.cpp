#include "engine/languages/pcl5/legacy/legacy.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/legacy/device_control.h"
#include "engine/languages/pcl5/legacy/labels.h"
#include "engine/languages/pcl5/legacy/movement.h"
#include "engine/languages/pcl5/legacy/text_modes.h"
#include "engine/languages/pcl5/printer/bindings.h"

namespace pcl::pcl5 {
namespace {

template <typename Value>
Field setting(const char* name, Op op, Value value) {
    return {name, valueMeaning(op, static_cast<int>(value))};
}

std::string verticalTabsText(const std::set<int>& lines) {
    std::vector<std::string> stops{"top of form"};
    for (const int line : lines)
        stops.push_back(std::to_string(line));
    return joined(stops);
}

std::string textColourText(const std::optional<Rgb>& colour) {
    if (!colour)
        return "the foreground colour";
    return valueMeaning(Op::TextColour, (colour->red & 1) | (colour->green & 2) | (colour->blue & 4));
}

Fields describeModes(const LegacyState& legacy) {
    return {
        {"Horizontal tabs", legacy.tabs->description()},
        {"Vertical tabs", verticalTabsText(*legacy.verticalTabs)},
        {"VFC table", legacy.vfc ? "downloaded, " + counted(legacy.vfc->lines(), "line") : "default"},
        setting("Centring and justification", Op::Justification, legacy.alignment),
        {"Text scale", legacy.textScale ? "on" : "off"},
        {"Text colour", textColourText(legacy.textColour)},
        setting("Secondary font", Op::EighthBitSelection, legacy.eighthBitShifts),
        legacy.missingSymbolSet == MissingSymbolSet::DefaultSet
            ? Field{"Symbol set default", "an unavailable set gives way to the default"}
            : setting("Symbol set default", Op::SymbolSetDefault, legacy.missingSymbolSet),
        setting("Underline", Op::UnderlineMode, !legacy.underlineEndsWithLine),
        setting("Shift Out", Op::ShiftMode, !legacy.shiftEndsWithLine),
        {"Large characters", fmt::format("{} wide, {} high, offset {}", legacy.large.width, legacy.large.height,
                                         counted(legacy.large.offset, "dot"))},
        {"Printer", legacy.offLine ? "off-line" : "on-line"},
    };
}

/// These steer the mechanism and leave the picture as it is.
Fields describeOptions(const std::map<Op, int>& options) {
    Fields fields;
    for (const Op op : {Op::RasterQuality, Op::GraphicsPrintMode, Op::TextPrintMode, Op::PrimaryQuality,
                        Op::SecondaryQuality, Op::HeadView, Op::QmsMagnum, Op::GpisBinding, Op::GpisWidth,
                        Op::GpisHeight, Op::GpisOperatingMode, Op::GpisMappingMode, Op::GpisPrintControl}) {
        const auto option = options.find(op);
        fields.push_back(
            {std::string(infoOf(op).name), option == options.end() ? "not set" : valueMeaning(op, option->second)});
    }
    return fields;
}

Fields describeBarCode(const BarCodeSettings& code) {
    const auto widths = [](double narrow, double wide) { return fmt::format("{} and {} dots", narrow, wide); };
    return {
        setting("Type", Op::BarCodeType, code.type),
        setting("Height", Op::BarCodeHeight, code.height),
        setting("Header", Op::BarCodeHeader, code.header),
        setting("X offset", Op::BarCodeOffset, code.offset),
        {"Bars", widths(code.widths.narrowBar, code.widths.wideBar)},
        {"Spaces", widths(code.widths.narrowSpace, code.widths.wideSpace)},
    };
}

} // namespace

Bindings legacyBindings() {
    return joinedBindings({movementBindings(), labelBindings(), textModeBindings(), deviceControlBindings()});
}

void afterFormChange(Machine& machine) {
    machine.state.legacy.vfc.reset();
}

Fields describeLegacy(const State& state) {
    return {{.name = "Obsolete modes", .children = describeModes(state.legacy)},
            {.name = "Obsolete options", .children = describeOptions(state.job.options)},
            {.name = "Bar codes", .children = describeBarCode(state.legacy.barCode)}};
}

Fields legacyCommandFields(const Command& command, Bytes job) {
    return command.op == Op::VfcTable ? vfcFields(command.data(job), command.dataOffset()) : Fields{};
}

} // namespace pcl::pcl5
