#include "engine/languages/pjl/idle_printer.h"

#include "engine/page/recorder.h"

namespace pcl::pjl {
namespace {

class IdleSnapshot final : public Snapshot {
public:
    explicit IdleSnapshot(Shared<JobTicket> ticket) : ticket_(std::move(ticket)) {}

    std::unique_ptr<Interpreter> resume(const PrintContext& context) const override {
        std::unique_ptr<Interpreter> printer = startIdlePrinter(context);
        printer->follow(ticket_);
        return printer;
    }

    Sheet sheet() const override { return {}; }

    Fields fields() const override {
        Field job{.name = "Job", .children = {{"Name", ticket_->jobName}, {"Language", ticket_->language}}};
        for (const auto& [name, variable] : ticket_->variables)
            job.children.push_back({name, variable.value});
        return {job};
    }

    std::vector<Setting> settings(const Page& /*page*/) const override { return settingsOf(ticket_->variables); }

    std::string madeFor(const Page& page) const override {
        return fmt::format("a printer that reads {}", languageName(page.source->language));
    }

private:
    Shared<JobTicket> ticket_;
};

class IdlePrinter final : public Interpreter {
public:
    explicit IdlePrinter(const PrintContext& context) : context_(context) {}

    void follow(const Shared<JobTicket>& ticket) override {
        // Such a job ejects no page, so its last ticket that asked for anything is the one to show.
        if (!ticket->variables.empty() || ticket_->variables.empty())
            ticket_ = ticket;
    }
    void takeOver(int /*sheet*/) override {}
    void enter(const Stretch& /*stretch*/) override {}
    Offset advance() override { return context_.source.bytes.size(); }
    void leave() override {}
    void finish() override {}
    void ejectPage() override { context_.recorder.eject(); }
    bool pageBegun() const override { return false; }
    bool resumable() const override { return true; }
    SnapshotPtr snapshot() const override { return std::make_shared<IdleSnapshot>(ticket_); }

private:
    PrintContext context_;
    Shared<JobTicket> ticket_;
};

} // namespace

std::unique_ptr<Interpreter> startIdlePrinter(const PrintContext& context) {
    return std::make_unique<IdlePrinter>(context);
}

} // namespace pcl::pjl
