#include "engine/languages/pcl5/legacy/device_control.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/job_control.h"

namespace pcl::pcl5 {
namespace {

void gpisData(Machine& machine, const Command& command) {
    const auto& options = machine.state.job.options;
    const bool bound = options.contains(Op::GpisBinding) && options.at(Op::GpisBinding) != 0;
    machine.report(ProblemId::DataStripped, "GPIS data ({}) is not drawn: {}.", sizeText(machine.data(command).size()),
                   bound ? "HP's guide does not give its format" : "no binding is selected");
}

void ioStatusRequest(Machine& machine, const Command& /*command*/) {
    constexpr int alwaysSet = 0x70;
    constexpr int offLineBit = 0x04;
    const bool offLine = machine.state.legacy.offLine;
    machine.explain(fmt::format("reply: the byte 0x{:02X}, {}", alwaysSet | (offLine ? offLineBit : 0),
                                offLine ? "off-line" : "on-line and ready"));
}

/// The guide leaves the meaning of the bits to each device.
void primaryStatusRequest(Machine& machine, const Command& /*command*/) {
    machine.explain(R"(reply: Esc, six status characters from "0" to "?", CR LF)");
}

/// Only the upper-case letter asks.
void modelRequest(Machine& machine, const Command& command) {
    if (command.continues)
        machine.ignore();
    else
        machine.explain(fmt::format("reply: \"{}\", CR LF", machine.device.model));
}

void qmsMagnum(Machine& machine, const Command& command) {
    keepOption(machine, command);
    if (command.whole() == 1)
        machine.report(ProblemId::NotActedOn, "QMS Magnum-V commands that follow are drawn as plain text.");
}

void onLine(Machine& machine, const Command& /*command*/) {
    machine.state.legacy.offLine = false;
}

void offLine(Machine& machine, const Command& /*command*/) {
    machine.state.legacy.offLine = true;
    machine.report(ProblemId::OfflineRequested, "The printer goes off-line here. What follows is drawn all the same.");
}

} // namespace

Bindings deviceControlBindings() {
    return {
        {Op::RasterQuality, keepOption},
        {Op::GraphicsPrintMode, keepOption},
        {Op::HeadView, keepOption},
        {Op::GpisBinding, keepOption},
        {Op::GpisWidth, keepOption},
        {Op::GpisHeight, keepOption},
        {Op::GpisOperatingMode, keepOption},
        {Op::GpisMappingMode, keepOption},
        {Op::GpisPrintControl, keepOption},
        {Op::GpisData, gpisData},
        {Op::IoStatusRequest, ioStatusRequest},
        {Op::PrimaryStatusRequest, primaryStatusRequest},
        {Op::ModelRequest, modelRequest},
        {Op::ModelRequestStatus, modelRequest},
        {Op::QmsMagnum, qmsMagnum},
        {Op::OnLine, onLine},
        {Op::OffLine, offLine},
    };
}

} // namespace pcl::pcl5
