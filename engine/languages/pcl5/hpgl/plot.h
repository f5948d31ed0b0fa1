#pragma once

#include "engine/languages/pcl5/hpgl/workings.h"
#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5::hpgl {

/// One instruction as it runs: its parameters, and all that it may act on.
struct Plot {
    Plot(Machine& printer, const HpglInstruction& running)
        : machine(printer), plotter(printer.state.plot.plotter.edit()), workings(printer.plotWorkings.edit()),
          instruction(running), space(workings.space(printer.state, printer.recorder)) {}

    Machine& machine;
    Plotter& plotter;
    Workings& workings;
    const HpglInstruction& instruction;
    const PlotSpace space; ///< As it was when the instruction began.

    bool is(HpglOp op) const { return instruction.info->op == op; }
    std::size_t count() const { return instruction.numbers.size(); }
    double real(std::size_t index, double fallback = 0) const {
        return index < count() ? instruction.numbers[index].value : fallback;
    }
    int whole(std::size_t index, int fallback = 0) const { return roundToInt(real(index, fallback)); }
    Point pair(std::size_t index) const { return {real(index), real(index + 1)}; }
    /// The pair at `index` as a place, in user units from the origin or from the pen.
    Point place(std::size_t index, bool relative) const {
        return relative ? space.relative(plotter.pen.position, pair(index)) : space.absolute(pair(index));
    }

    /// Skips the instruction with a problem.
    void reject(const Rejection& rejection) const;
    void rejectValue(std::size_t index) const { reject(outOfRange(instruction, index)); }
    /// Whether the parameter is in that range or left out. If not, the instruction is rejected.
    bool accepts(std::size_t index, double least, double most = largestHpglNumber) const;
};

/// Ties an instruction to the function that acts on it. Each group has a list of these.
struct Action {
    HpglOp op;
    void (*run)(Plot&);
};

using Actions = std::vector<Action>;

} // namespace pcl::pcl5::hpgl
