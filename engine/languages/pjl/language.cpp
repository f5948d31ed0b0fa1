#include "engine/languages/pjl/language.h"

#include "engine/base/hash.h"
#include "engine/base/text.h"
#include "engine/base/typed_bytes.h"
#include "engine/languages/pjl/idle_printer.h"
#include "engine/languages/pjl/intent.h"
#include "engine/languages/pjl/line.h"
#include "engine/languages/pjl/private_parts.h"
#include "engine/page/words.h"

namespace pcl::pjl {
namespace {

Op opOf(const Step& step) {
    return static_cast<Op>(step.opcode);
}

bool isA(const Step& step, Op op) {
    return language().owns(step) && opOf(step) == op;
}

std::string_view formatOf(const Step& foreign) {
    return languageName(static_cast<Language>(floorToInt(foreign.value)));
}

Fields optionFields(const Page& page, StepIndex step) {
    return parsePjl(page.steps[step].bytes(page.job()), page.steps[step].offset).options;
}

Bytes withoutEnding(Bytes line) {
    return line.first(asText(line).find_last_not_of("\r\n") + 1);
}

void checkAscii(Page& page, const Step& line) {
    const Bytes bytes = line.bytes(page.job());
    const auto first = std::ranges::find_if(bytes, [](std::uint8_t byte) { return byte >= 0x7F; });
    if (first != bytes.end())
        page.addProblem(ProblemId::PjlNonAscii, line.offset + (first - bytes.begin()), 1, [&] {
            return fmt::format("The line {} has the byte {:02X}.", printable(asBytes(trimmed(asText(bytes))), 80),
                               *first);
        });
}

class Pjl final : public PrintLanguage {
public:
    std::string_view name() const override { return "PJL"; }
    bool reads(Language /*format*/, Bytes /*start*/) const override { return false; }
    std::unique_ptr<Interpreter> start(const PrintContext& context) const override { return startIdlePrinter(context); }

    std::string sequence(const Step& step, Bytes job) const override {
        switch (opOf(step)) {
        case Op::Exit: return "Esc%-12345X";
        case Op::Line: return "@PJL";
        case Op::Padding: return job[step.offset] == 0 ? "NUL" : "Padding";
        default: return "Data";
        }
    }

    Description describe(const Page& page, StepIndex index) const override {
        const Step& step = page.steps[index];
        const auto words = [&](const char* title, std::string meaning) {
            const auto explained = page.explanations.find(index);
            return Description{sequence(step, page.job()), title,
                               explained == page.explanations.end() ? std::move(meaning)
                                                                    : displayable(explained->second),
                               std::string(outcomeRemark(step)), true};
        };
        switch (opOf(step)) {
        case Op::Exit: return words("Universal Exit Language", "back to PJL");
        case Op::Line: return words("PJL", printable(asBytes(trimmed(asText(slice(step.bytes(page.job()), 4))))));
        case Op::Padding: return words("Padding", counted(step.length, "byte"));
        case Op::FileData: return words("File Data", sizeText(step.length) + " for the printer's disk");
        default: return words("Other Language", fmt::format("{}, {}", formatOf(step), sizeText(step.length)));
        }
    }

    FieldSource fieldSource(const Page& page, StepIndex step) const override {
        return opOf(page.steps[step]) == Op::Line && !optionFields(page, step).empty() ? optionFields : nullptr;
    }

    std::optional<StepGroup> groupAt(const Page& page, StepIndex first, StepIndex end) const override {
        const auto follows = [&](StepIndex step, auto test) {
            return step + 1 < end && page.steps[step + 1].depth == 0 && test(page.steps[step + 1]);
        };
        const auto isLine = [](const Step& step) { return isA(step, Op::Line); };
        if (!isLine(page.steps[first]) && !(isA(page.steps[first], Op::Exit) && follows(first, isLine)))
            return std::nullopt;
        StepIndex last = first;
        while (follows(last,
                       [&](const Step& step) { return isLine(step) || isA(step, Op::Exit) || step.has(role::filler); }))
            ++last;
        return last > first ? std::optional(StepGroup{first, last}) : std::nullopt;
    }

    Description describeGroup(const Page& page, const StepGroup& group) const override {
        const auto lines = std::ranges::count_if(page.stepsBetween(group.first, group.last),
                                                 [](const Step& step) { return isA(step, Op::Line); });
        return {"", group.first > page.ejectStep ? "PJL trailer" : "PJL header", counted(lines, "line")};
    }

    void count(const Page& page, Tally& tally) const override {
        constexpr std::array kinds{"Other commands", "PJL", "Padding", "Files", "Other languages"};
        for (const Step& step : page.steps)
            if (owns(step) && step.inStream())
                tally.bytesByKind[kinds[step.opcode]] += step.length;
    }

    Reach reachOf(const Step& step, Bytes job) const override {
        if (opOf(step) == Op::Line)
            return reachOfLine(step.bytes(job));
        return {.restores = opOf(step) == Op::Exit ? Reach::all : std::uint8_t{0}};
    }

    std::vector<std::string> settingsAskedBy(const Page& page, StepIndex step) const override {
        const Step& line = page.steps[step];
        return opOf(line) == Op::Line ? settingsAskedByLine(line.bytes(page.job())) : std::vector<std::string>{};
    }

    void check(Page& page) const override {
        for (const Step& step : page.steps) {
            if (!owns(step) || !step.inStream())
                continue;
            if (opOf(step) == Op::Line)
                checkIntent(page, static_cast<StepIndex>(&step - page.steps.data()));
            if (opOf(step) == Op::Line)
                checkAscii(page, step);
            else if (opOf(step) == Op::Foreign)
                page.report(ProblemId::OtherLanguage, step, "{} here are in {}.", sizeText(step.length),
                            formatOf(step));
        }
    }

    std::size_t identity(const Step& step, Bytes job) const override {
        return mixedHash(step.opcode, hashOf(asBytes(trimmed(asText(step.bytes(job))))));
    }

    std::optional<std::string> editableValue(const Step& step, Bytes job) const override {
        return opOf(step) == Op::Line ? std::optional(asTypedText(withoutEnding(step.bytes(job)))) : std::nullopt;
    }

    Edit changeValue(const Step& step, Bytes job, std::string_view value) const override {
        if (opOf(step) != Op::Line)
            return PrintLanguage::changeValue(step, job, value);
        return {step.offset, withoutEnding(step.bytes(job)).size(), typedBytes(value, false), "Change @PJL"};
    }

    void appendState(Buffer& bytes, const Page& page, StepIndex step) const override {
        if (opOf(page.steps[step]) != Op::Foreign)
            append(bytes, page.steps[step].bytes(page.job()));
    }

    std::vector<PrivatePart> privateParts(const Step& step, Bytes job) const override {
        if (opOf(step) == Op::FileData)
            return {{PrivatePart::Kind::Unread, "files for the printer's disk", step.offset, step.length}};
        if (opOf(step) != Op::Foreign)
            return opOf(step) == Op::Line ? namesInLine(step.bytes(job), step.offset) : std::vector<PrivatePart>{};
        std::vector<PrivatePart> parts = namesInForeign(step.bytes(job), step.offset);
        parts.push_back({PrivatePart::Kind::Unread, std::string(formatOf(step)), step.offset, step.length});
        return parts;
    }
};

} // namespace

const PrintLanguage& language() {
    static const Pjl pjl;
    return pjl;
}

} // namespace pcl::pjl
