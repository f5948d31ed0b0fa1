#include "engine/languages/pclm/state.h"

#include "engine/base/text.h"
#include "engine/page/page.h"

namespace pcl::pclm {
namespace {

std::string paperWords(const Sheet& sheet) {
    return sheet.paper != "Custom" ? std::string(sheet.paper)
                                   : fmt::format("{:.2f} x {:.2f} in", sheet.size.x / inch, sheet.size.y / inch);
}

class PclmSnapshot final : public Snapshot {
public:
    explicit PclmSnapshot(State state) : state_(std::move(state)) {}

    std::unique_ptr<Interpreter> resume(const PrintContext& context) const override {
        return printerIn(context, state_);
    }
    Sheet sheet() const override { return state_.sheet; }

    Fields fields() const override {
        Field job{.name = "Job"};
        for (const auto& [name, variable] : state_.pjl->variables)
            job.children.push_back({name, variable.value});
        for (const Field& line : *state_.ticket)
            job.children.push_back({line.name, line.value});
        const Sheet& sheet = state_.sheet;
        return {job,
                {.name = "Page",
                 .children = {{"Paper", paperWords(sheet)},
                              {"Side", fmt::format("{} of sheet {}", sheet.backSide ? "back" : "front", sheet.number)},
                              {"Strips to come", std::to_string(state_.page ? (*state_.page)->strips.size() : 0)}}}};
    }

    std::vector<Setting> settings(const Page& page) const override {
        const std::string_view sides = state_.ticketValue("sides");
        std::vector<Setting> all{{"Paper", paperWords(state_.sheet), "PCLm"},
                                 {"Duplex",
                                  !state_.sheet.duplex            ? "simplex"
                                  : sides.ends_with("short-edge") ? "duplex, short edge"
                                                                  : "duplex, long edge",
                                  !sides.empty()        ? "PCLm"
                                  : state_.sheet.duplex ? "PJL"
                                                        : "default"},
                                 {"Resolution", fmt::format("{} dpi", page.resolution), "PCLm"}};
        for (const Field& line : *state_.ticket)
            if (!line.name.starts_with("job-") && line.name != "sides")
                all.push_back({"Ticket " + line.name, line.value, "PCLm"});
        std::ranges::move(settingsOf(state_.pjl->variables), std::back_inserter(all));
        return all;
    }

    std::string madeFor(const Page& /*page*/) const override {
        return "a driverless printer, or an HP laser that takes PCLm";
    }

private:
    State state_;
};

} // namespace

std::string_view State::ticketValue(std::string_view name) const {
    const auto line = std::ranges::find(*ticket, name, &Field::name);
    return line == ticket->end() ? std::string_view{} : line->value;
}

SnapshotPtr snapshotOf(const State& state) {
    return std::make_shared<const PclmSnapshot>(state);
}

} // namespace pcl::pclm
