#include "engine/languages/pcl5/language.h"

#include "engine/languages/pcl5/checks/checks.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/edits/edit.h"
#include "engine/languages/pcl5/edits/handing_on.h"
#include "engine/languages/pcl5/printer/machine.h"
#include "engine/languages/pcl5/reasons/reasons.h"
#include "engine/languages/pcl5/words/describe.h"
#include "engine/languages/pcl5/words/reference.h"
#include "engine/languages/pcl5/words/summary.h"

namespace pcl::pcl5 {
namespace {

class Pcl5 final : public PrintLanguage {
public:
    std::string_view name() const override { return "PCL"; }
    bool reads(Language format, Bytes /*start*/) const override { return isPcl(format); }

    std::unique_ptr<Interpreter> start(const PrintContext& context) const override {
        return std::make_unique<Machine>(context);
    }

    std::vector<Device> devices() const override {
        std::vector<Device> all;
        for (const Profile& profile : profiles())
            all.push_back({profile.name, profile.description});
        return all;
    }

    std::string reference(std::string_view page) const override {
        return page == "commands" ? commandList() : deviceList();
    }

    std::string sequence(const Step& step, Bytes job) const override { return sequenceText(commandOf(step), job); }
    Description describe(const Page& page, StepIndex step) const override { return describeCommand(page, step); }
    FieldSource fieldSource(const Page& page, StepIndex step) const override { return commandFields(page, step); }

    std::string markName(const Step& step, const Mark& mark) const override {
        return opOf(step) == Op::Hpgl ? "HP-GL/2" : PrintLanguage::markName(step, mark);
    }

    std::optional<StepGroup> groupAt(const Page& page, StepIndex step, StepIndex end) const override {
        return commandGroupAt(page, step, end);
    }

    std::optional<StepGroup> groupWithin(const Page& page, const StepGroup& outer, StepIndex step) const override {
        return commandGroupWithin(page, outer, step);
    }

    Description describeGroup(const Page& page, const StepGroup& group) const override {
        return describeCommandGroup(page, group);
    }

    void count(const Page& page, Tally& tally) const override { countCommands(page, tally); }

    void check(Page& page) const override {
        checks::framing(page);
        checks::raster(page);
        checks::ticketAgreement(page);
        checks::mistypedSequences(page);
        checks::commandsInText(page);
        checks::layout(page);
        checks::addRepairs(page);
    }

    Reach reachOf(const Step& step, Bytes /*job*/) const override {
        return pcl5::reachOf(static_cast<Op>(step.opcode));
    }

    std::vector<std::string> settingsAskedBy(const Page& page, StepIndex step) const override {
        return pcl5::settingsAskedBy(page, step);
    }

    std::optional<Edit> sendAgain(const Page& page, StepIndex asked, StepIndex undoer) const override {
        return pcl5::sendAgain(page, asked, undoer);
    }

    Misfits misfitsIn(Bytes sample) const override { return checks::misfitsIn(sample); }
    std::optional<Problem> findDamage(Bytes sample) const override { return checks::strippedEscapes(sample); }

    std::size_t identity(const Step& step, Bytes job) const override { return commandKey(commandOf(step), job); }

    Edit switchOff(const Step& step, Bytes job) const override { return pcl5::switchOff(commandOf(step), job); }

    std::optional<std::string> editableValue(const Step& step, Bytes job) const override {
        return pcl5::editableValue(commandOf(step), job);
    }

    Edit changeValue(const Step& step, Bytes job, std::string_view value) const override {
        return pcl5::changeValue(commandOf(step), job, value);
    }

    std::string introducer(const Step& step) const override {
        const Command command = commandOf(step);
        return command.combined ? introducerOf(command) : "";
    }

    void appendState(Buffer& bytes, const Page& page, StepIndex step) const override {
        appendIfState(bytes, page, step);
    }

    void closeSequence(const Step& step, MutableBytes copy) const override { endSequenceAt(commandOf(step), copy); }

    std::optional<Buffer> reseeded(const Page& page, const RowRecord& row, Bytes seed) const override {
        return transferFromSeed(page, row, seed);
    }

    std::vector<PrivatePart> privateParts(const Step& step, Bytes job) const override {
        return privatePartsOf(commandOf(step), job);
    }
};

} // namespace

const PrintLanguage& language() {
    static const Pcl5 pcl5;
    return pcl5;
}

} // namespace pcl::pcl5
