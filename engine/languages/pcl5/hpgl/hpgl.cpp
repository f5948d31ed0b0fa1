#include "engine/languages/pcl5/hpgl/hpgl.h"

#include "engine/base/limits.h"
#include "engine/languages/pcl5/hpgl/groups/groups.h"
#include "engine/languages/pcl5/hpgl/picture_frame.h"

namespace pcl::pcl5 {
namespace hpgl {
namespace {

struct Handling {
    decltype(Action::run) run = nullptr;
    bool keepsSpace = false; ///< It changes nothing that a `PlotSpace` is made from.
};

Handling handlingOf(HpglOp op) {
    static const auto handlings = [] {
        std::vector<Handling> byOp(hpglTable().size());
        const auto add = [&](std::initializer_list<Actions> groups, bool keepSpace) {
            for (const Actions& group : groups)
                for (const Action& action : group)
                    byOp[static_cast<std::size_t>(action.op)] = {action.run, keepSpace};
        };
        add({vectorActions(), polygonActions(), lineAndFillActions()}, true);
        add({configurationActions(), characterActions(), paletteActions(), plotterActions()}, false);
        return byOp;
    }();
    return handlings[static_cast<std::size_t>(op)];
}

void reportWhatIsLeftOut(const Plot& plot) {
    const HpglInstruction& instruction = plot.instruction;
    if (const auto& fault = instruction.fault)
        plot.machine.reportAt(ProblemId::HpglInvalid, fault->offset, fault->length, "The end of {} is skipped. {} {}.",
                              instruction.info->mnemonic, fault->field, fault->reason);
    if (instruction.pastLimit)
        plot.machine.report(ProblemId::LimitExceeded, "{} is cut off at the limit of {} points.",
                            instruction.info->mnemonic, limits::pathPoints);
}

void endLine(Pen& pen) {
    pen.trail.reset();
    pen.resting = false;
}

void runInstruction(Machine& machine, const Command& command) {
    if (!machine.state.plot.active) {
        // With no PCL to enter it, HP-GL is meant for a plotter. A printer that lacks it draws nothing.
        if (!machine.device.has(Op::EnterHpgl)) {
            machine.report(ProblemId::DeviceUnsupported, "The {} has no HP-GL/2.", machine.device.description);
            machine.ignore();
            return;
        }
        startAsPlotter(machine);
        machine.plotWorkings.edit().forgetSpace();
    }
    Workings& workings = machine.plotWorkings.edit();
    if (repeatRasterFill(machine, machine.data(command))) {
        endLine(machine.state.plot.plotter.edit().pen);
        workings.keepSpace(machine.recorder);
        return;
    }
    HpglInstruction instruction = parseHpgl(machine.data(command), command.offset, std::move(workings.numbers));
    const HpglInfo& info = *instruction.info;
    Plot plot(machine, instruction);
    if (instruction.skipped) {
        plot.reject(*instruction.fault);
    } else if (plot.plotter.polygon.recording && !info.has(hpgl_policy::inPolygon)) {
        plot.reject({"It", "is not allowed in polygon mode"});
    } else {
        reportWhatIsLeftOut(plot);
        if (info.effect == Effect::Drawn && !info.has(hpgl_policy::extendsLine) && info.op != HpglOp::PenUp)
            endLine(plot.plotter.pen);
        const Handling handling = handlingOf(info.op);
        if (handling.run != nullptr)
            handling.run(plot);
        if (handling.keepsSpace)
            workings.keepSpace(machine.recorder);
    }
    workings.numbers = std::move(instruction.numbers);
}

} // namespace
} // namespace hpgl

Bindings plotBindings() {
    Bindings bindings = hpgl::pictureFrameBindings();
    bindings.push_back({Op::Hpgl, hpgl::runInstruction});
    return bindings;
}

void restoreDefaultPlot(Machine& machine) {
    machine.state.plot = {};
}

void afterLogicalPageChange(Machine& machine) {
    hpgl::Plotter& plotter = machine.state.plot.plotter.edit();
    plotter.frame = {};
    hpgl::afterFrameChange(plotter);
}

bool holdsLargePolygon(const State& state) {
    constexpr std::size_t mostVerticesKept = 256;
    return state.plot.plotter->polygon.vertices->size() > mostVerticesKept;
}

void afterPageFeed(Machine& machine) {
    if (holdsLargePolygon(machine.state))
        machine.state.plot.plotter.edit().polygon = {};
}

} // namespace pcl::pcl5
