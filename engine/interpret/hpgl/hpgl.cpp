#include "engine/interpret/hpgl/hpgl.h"

namespace pcl {

Bindings plotBindings() {
    return {
        {Op::EnterHpgl, [](Machine& machine, const Command&) { machine.state.plot.active = true; }},
        {Op::EnterPcl, [](Machine& machine, const Command&) { machine.state.plot.active = false; }},
        {Op::Hpgl,
         [](Machine& machine, const Command&) { machine.report(ProblemId::NotActedOn, "HP-GL/2 is not drawn."); }},
    };
}
void restoreDefaultPlot(Machine& machine) {
    machine.state.plot = {};
}
void afterLogicalPageChange(Machine&) {}
Fields describePlot(const State&) {
    return {};
}

} // namespace pcl
