#include "engine/languages/pclxl/printer/snapshot.h"

#include "engine/languages/pclxl/edits/extraction.h"
#include "engine/languages/pclxl/printer/machine.h"
#include "engine/languages/pclxl/words/reasons.h"
#include "engine/languages/pclxl/words/state_words.h"

namespace pcl::xl {
namespace {

class MachineSnapshot final : public Snapshot {
public:
    explicit MachineSnapshot(State state) : state_(std::move(state)) {}

    std::unique_ptr<Interpreter> resume(const PrintContext& context) const override {
        return std::make_unique<Machine>(context, state_);
    }

    Sheet sheet() const override { return state_.currentSheet(); }
    std::optional<Point> cursor() const override { return state_.graphics.path.cursor(); }
    std::vector<JobUnit> units(const Page& /*page*/) const override {
        return {{"session units", state_.session.unit.x}};
    }
    Fields fields() const override { return describeState(state_); }
    std::vector<Resource> resources(const PagePtr& /*page*/) const override { return listResources(state_); }
    std::vector<Setting> settings(const Page& page) const override { return listSettings(state_, page); }
    std::string madeFor(const Page& page) const override { return deviceKind(state_, page); }
    std::optional<Edit> opening(const Page& page) const override { return standAloneOpening(state_, page); }
    std::string closing() const override { return sessionClosing(state_); }

    const JobTicket* ticket() const override { return &*state_.ticket; }
    std::vector<std::string> settingsBehind(Topic topic) const override { return xl::settingsBehind(topic); }

    std::vector<Reason> explain(Topic topic, const Page& page, StepIndex step) const override {
        return xl::explain(*this, topic, page, step);
    }

private:
    State state_;
};

} // namespace

SnapshotPtr snapshotOf(const State& state) {
    return std::make_shared<MachineSnapshot>(state);
}

} // namespace pcl::xl
