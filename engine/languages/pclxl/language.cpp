#include "engine/languages/pclxl/language.h"

#include "engine/languages/pclxl/edits/edit.h"
#include "engine/languages/pclxl/edits/extraction.h"
#include "engine/languages/pclxl/edits/private_parts.h"
#include "engine/languages/pclxl/printer/machine.h"
#include "engine/languages/pclxl/syntax/causes.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/words/describe.h"
#include "engine/languages/pclxl/words/reasons.h"

namespace pcl::xl {
namespace {

class PclXl final : public PrintLanguage {
public:
    std::string_view name() const override { return "PCL XL"; }
    bool reads(Language format, Bytes /*start*/) const override { return format == Language::PclXl; }

    std::unique_ptr<Interpreter> start(const PrintContext& context) const override {
        return std::make_unique<Machine>(context);
    }

    std::string reference(std::string_view page) const override { return page == "commands" ? operatorList() : ""; }

    std::string sequence(const Step& step, Bytes /*job*/) const override {
        return std::string(infoOf(opOf(step)).name);
    }
    Description describe(const Page& page, StepIndex step) const override { return describeOperator(page, step); }
    FieldSource fieldSource(const Page& page, StepIndex step) const override { return operatorFields(page, step); }

    std::string markName(const Step& /*step*/, const Mark& mark) const override {
        const auto* path = std::get_if<PathShape>(&mark.shape);
        return std::holds_alternative<TextShape>(mark.shape) ? "text"
               : path != nullptr && path->stroke             ? "line"
                                                             : "fill";
    }

    std::optional<StepGroup> groupAt(const Page& page, StepIndex step, StepIndex end) const override {
        return operatorGroupAt(page, step, end);
    }

    Description describeGroup(const Page& page, const StepGroup& group) const override {
        return describeOperatorGroup(page, group);
    }

    void count(const Page& page, Tally& tally) const override { countOperators(page, tally); }
    Misfits misfitsIn(Bytes sample) const override { return brokenStreamsIn(sample); }
    std::size_t identity(const Step& step, Bytes job) const override { return operatorKey(step, job); }
    Edit switchOff(const Step& step, Bytes /*job*/) const override { return switchOffOperator(step); }

    Reach reachOf(const Step& step, Bytes /*job*/) const override { return xl::reachOf(step); }

    std::vector<std::string> settingsAskedBy(const Page& page, StepIndex step) const override {
        return xl::settingsAskedBy(page.steps[step], page.job());
    }

    std::optional<std::string> editableValue(const Step& step, Bytes job) const override {
        return editableAttributes(step, job);
    }

    Edit changeValue(const Step& step, Bytes job, std::string_view value) const override {
        return changeAttributes(step, job, value);
    }

    void appendState(Buffer& bytes, const Page& page, StepIndex step) const override {
        appendIfLasting(bytes, page, step);
    }

    bool clings(const Step& step) const override {
        const Scope scope = infoOf(opOf(step)).scope;
        return scope == Scope::Image || scope == Scope::FontHeader || scope == Scope::Pattern || scope == Scope::Stream;
    }

    std::vector<PrivatePart> privateParts(const Step& step, Bytes job) const override {
        return privatePartsOf(step, job);
    }
};

} // namespace

const PrintLanguage& language() {
    static const PclXl pclXl;
    return pclXl;
}

} // namespace pcl::xl
