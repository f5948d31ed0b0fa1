#include "engine/languages/pcl5/printer/snapshot.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/machine.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/languages/pcl5/words/resources.h"
#include "engine/languages/pcl5/words/state_fields.h"
#include "engine/languages/pcl5/words/summary.h"

namespace pcl::pcl5 {
namespace {

class MachineSnapshot final : public Snapshot {
public:
    MachineSnapshot(State state, const Lexer& lexer) : state_(std::move(state)), lexer_(lexer) {}

    const State& state() const { return state_; }

    std::unique_ptr<Interpreter> resume(const PrintContext& context) const override {
        return std::make_unique<Machine>(context, state_, lexer_);
    }

    Sheet sheet() const override {
        return {.size = state_.format.paper.size,
                .paper = state_.format.paper.name,
                .orientation = state_.dialect->rtl ? 0 : state_.format.orientation,
                .logicalPage = state_.logicalBox(),
                .printable = state_.printableBox(),
                .number = state_.feed.sheet,
                .duplex = state_.job.duplex != 0,
                .backSide = state_.feed.backSide};
    }

    std::optional<Point> cursor() const override { return state_.cursorOnSheet(); }

    std::vector<JobUnit> units(const Page& page) const override {
        const JobUnit ofPcl{"PCL units", state_.layout.unit};
        const JobUnit ofPlot{"plotter units", millimetre / 40};
        if (state_.plot.active)
            return {ofPlot};
        return page.plotPoints > 0 ? std::vector{ofPcl, ofPlot} : std::vector{ofPcl};
    }

    Fields fields() const override { return describeState(state_); }
    std::vector<Resource> resources(const PagePtr& page) const override { return listResources(page, state_); }
    std::vector<Setting> settings(const Page& page) const override { return settingsOf(page); }
    std::string madeFor(const Page& page) const override { return deviceKind(page); }

    const JobTicket* ticket() const override { return &*state_.pjl; }
    std::vector<std::string> settingsBehind(Topic topic) const override { return pcl5::settingsBehind(state_, topic); }

    std::optional<std::string> valueOf(std::string_view setting) const override {
        return setting.find(':') == std::string_view::npos ? downloadValue(state_, setting)
                                                           : Snapshot::valueOf(setting);
    }

    std::vector<Reason> explain(Topic topic, const Page& page, StepIndex step) const override {
        return pcl5::explain(state_, topic, page, step);
    }

    /// A page starts in the column where the one before it ended.
    std::string carryOver() const override {
        const double column = state_.cursor.position.x;
        return column == 0 || state_.plot.active ? "" : "\033&a" + numberText(column / decipoint) + "H";
    }

    std::string closing() const override { return "\033E"; }

private:
    State state_;
    Lexer lexer_;
};

} // namespace

SnapshotPtr snapshotOf(const State& state, const Lexer& lexer) {
    return std::make_shared<MachineSnapshot>(state, lexer);
}

const State& stateOf(const Snapshot& snapshot) {
    static const State blank;
    const auto* own = dynamic_cast<const MachineSnapshot*>(&snapshot);
    return own != nullptr ? own->state() : blank;
}

} // namespace pcl::pcl5
