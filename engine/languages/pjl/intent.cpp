// The syntax, variables and values are those of HP's "Printer Job Language Technical Reference Manual".

#include "engine/languages/pjl/intent.h"

#include "engine/base/text.h"
#include "engine/languages/pjl/line.h"

namespace pcl::pjl {
namespace {

struct KnownVariable {
    std::string_view name;
    std::vector<std::string_view> values; ///< Empty where makers have their own.
};

const std::vector<KnownVariable>& knownVariables() {
    static const std::vector<KnownVariable> all{
        {"DUPLEX", {"ON", "OFF"}},
        {"MANUALFEED", {"ON", "OFF"}},
        {"BINDING", {"LONGEDGE", "SHORTEDGE"}},
        {"ORIENTATION", {"PORTRAIT", "LANDSCAPE"}},
        {"PAPER"},
        {"COPIES"},
        {"QTY"},
        {"FORMLINES"},
        {"MEDIASOURCE"},
        {"MEDIATYPE"},
        {"OUTBIN"},
        {"RESOLUTION"},
        {"ECONOMODE"},
        {"SYMSET"},
        {"PITCH"},
        {"PTSIZE"},
    };
    return all;
}

const KnownVariable* knownVariable(std::string_view name) {
    const auto found = std::ranges::find(knownVariables(), name, &KnownVariable::name);
    return found == knownVariables().end() ? nullptr : &*found;
}

/// Whether one letter was added, left out, changed or swapped with its neighbour.
bool isOneSlipFrom(std::string_view word, std::string_view meant) {
    const auto [here, there] = std::ranges::mismatch(word, meant);
    const std::string_view rest(here, word.end());
    const std::string_view restMeant(there, meant.end());
    const auto after = [](std::string_view text, std::size_t count) {
        return text.substr(std::min(count, text.size()));
    };
    const bool swapped = rest.size() > 1 && restMeant.size() > 1 && rest[0] == restMeant[1] &&
                         rest[1] == restMeant[0] && after(rest, 2) == after(restMeant, 2);
    return word != meant && (swapped || after(rest, 1) == after(restMeant, 1) || after(rest, 1) == restMeant ||
                             rest == after(restMeant, 1));
}

/// The option of SET that names its variable.
const Field* variableOf(const PjlLine& line) {
    if ((line.verb != "SET" && line.verb != "DEFAULT") || line.options.empty())
        return nullptr;
    return &line.options[line.options.front().name == "LPARM" && line.options.size() > 1 ? 1 : 0];
}

/// Inkjets that enter PCL 3 know no other language, and a resolution in the job overrides that of PJL.
bool changesPrint(std::string_view text) {
    const PjlLine line = parsePjl(asBytes(text), 0);
    const Field* variable = variableOf(line);
    if (line.verb == "ENTER")
        return !line.value("LANGUAGE").starts_with("PCL3");
    return variable != nullptr && variable->name != "RESOLUTION" && knownVariable(variable->name) != nullptr;
}

class LineCheck {
public:
    LineCheck(Page& page, StepIndex index)
        : page_(page), index_(index), step_(page.steps[index]), text_(asText(step_.bytes(page.job()))),
          line_(parsePjl(step_.bytes(page.job()), step_.offset)) {}

    void check() {
        checkExit();
        if (checkFraming() || line_.verb == "COMMENT" || line_.verb == "ECHO")
            return;
        checkWords();
        checkLengths();
    }

private:
    std::string shown() const { return printable(asBytes(trimmed(text_)), 60); }

    void mend(ProblemId id, const std::string& words, Offset offset, std::size_t length, std::string_view text,
              std::string what) {
        page_.report(id, step_, "{}", words)
            .repair.push_back({offset, length, Buffer(text.begin(), text.end()), std::move(what)});
    }

    void replace(std::size_t at, std::size_t length, const std::string& meant, std::string_view why) {
        const std::string whole = printable(asBytes(trimmed(std::string(text_).replace(at, length, meant))), 60);
        mend(ProblemId::PjlMistyped, fmt::format("\"{}\" was probably meant as \"{}\". {}", shown(), whole, why),
             step_.offset + at, length, meant, "Change the line to " + whole);
    }

    void checkExit() {
        if (step_.offset == 0) {
            mend(ProblemId::PjlAsText, fmt::format("The job starts with \"{}\", with no UEL before it.", shown()), 0, 0,
                 universalExit, "Put a UEL before the PJL");
            return;
        }
        if (index_ < 2 || !page_.steps[index_ - 1].has(role::filler))
            return;
        const Step& gap = page_.steps[index_ - 1];
        if (asText(page_.steps[index_ - 2].bytes(page_.job())) == universalExit && page_.job()[gap.offset] != 0)
            page_
                .report(ProblemId::PjlAsText, gap,
                        "\"{}\" comes between the UEL and @PJL, which must follow it at once.",
                        printable(gap.bytes(page_.job()), 8))
                .repair.push_back({gap.offset, gap.length, {}, "Take out what is between the UEL and @PJL"});
    }

    bool checkFraming() {
        const std::size_t second = text_.find("@PJL ", 4);
        const bool quoted = std::ranges::count(text_.substr(0, second), '"') % 2 == 1;
        if (!text_.starts_with("@PJL")) {
            replace(0, 4, "@PJL", "The prefix must be in upper case.");
        } else if (second != std::string_view::npos && !quoted && line_.verb != "COMMENT" && line_.verb != "ECHO") {
            // HP's own drivers run some lines together, but none that would change the print.
            if (changesPrint(text_.substr(0, second)) || changesPrint(text_.substr(second)))
                mend(ProblemId::PjlMistyped,
                     fmt::format("\"{}\" has two commands with no line feed between them.", shown()),
                     step_.offset + second, 0, "\r\n", "End the first PJL line");
        } else if (!text_.ends_with('\n') && changesPrint(text_) && step_.end() < page_.job().size() &&
                   !asText(slice(page_.job(), step_.end())).starts_with(universalExit)) {
            mend(ProblemId::PjlMistyped,
                 fmt::format("\"{}\" does not end in a line feed, so the line takes in what follows.", shown()),
                 step_.end(), 0, "\n", "End the PJL line");
        } else {
            return false;
        }
        return true;
    }

    void checkWords() {
        const std::size_t verbAt = text_.find_first_not_of(" \t", 4);
        if (line_.verb.empty())
            return;
        if (verbAt == 4)
            return replace(4, 0, " ", "A space must follow the prefix.");
        if (knownVariable(line_.verb) != nullptr)
            return replace(verbAt, 0, "SET ", "A variable is set with SET.");
        for (const std::string_view verb : {"SET", "ENTER", "DEFAULT"})
            if (isOneSlipFrom(line_.verb, verb) && !line_.options.empty() &&
                (knownVariable(line_.options.front().name) != nullptr || line_.options.front().name == "LANGUAGE"))
                return replace(verbAt, line_.verb.size(), std::string(verb), "There is no such command.");
        if (const Field* variable = variableOf(line_))
            checkVariable(*variable);
        if (std::ranges::count(text_, '"') == 1)
            page_.report(ProblemId::PjlMistyped, step_, "\"{}\" has a quotation mark that is not closed.", shown());
    }

    void checkVariable(const Field& variable) {
        const std::size_t at = variable.offset - step_.offset;
        const KnownVariable* known = knownVariable(variable.name);
        if (known == nullptr) {
            // Makers have variables of their own, so only the longer names are safe to guess at.
            for (const KnownVariable& other : knownVariables())
                if (other.name.size() > 4 && isOneSlipFrom(variable.name, other.name))
                    return replace(at, variable.name.size(), std::string(other.name), "There is no such variable.");
            return;
        }
        if (variable.value.empty() && &variable + 1 == &line_.options.back() && line_.options.back().value.empty())
            return replace(at + variable.length, line_.options.back().offset - variable.offset - variable.length, "=",
                           "A value follows an equals sign.");
        if (&variable != &line_.options.back() && knownVariable((&variable + 1)->name) != nullptr)
            return replace(at + variable.length, 0, "\r\n@PJL SET", "Each variable needs a line of its own.");
        checkValue(variable, *known);
    }

    void checkValue(const Field& variable, const KnownVariable& known) {
        const std::string value = upperCase(variable.value);
        if (known.values.empty() || std::ranges::count(known.values, value) > 0)
            return;
        const bool isSwitch = known.values.front() == "ON";
        for (const std::string_view meant : known.values) {
            const bool synonym = isSwitch && (meant == "ON" ? value == "TRUE" || value == "YES" || value == "1"
                                                            : value == "FALSE" || value == "NO" || value == "0");
            if (synonym || (!isSwitch && !value.empty() && (isOneSlipFrom(value, meant) || meant.starts_with(value))))
                return replace(variable.offset - step_.offset, variable.length,
                               variable.name + "=" + std::string(meant), "There is no such value.");
        }
        page_.report(ProblemId::PjlMistyped, step_, "{} cannot be {}: it takes {} or {}.", variable.name,
                     variable.value, known.values.front(), known.values.back());
    }

    void checkLengths() {
        constexpr std::size_t longestName = 80;
        if (line_.verb != "JOB" && line_.verb != "EOJ" && line_.verb != "RDYMSG" && line_.verb != "SET")
            return;
        for (const Field& option : line_.options) {
            const std::string_view bytes = text_.substr(option.offset - step_.offset, option.length);
            const std::size_t open = bytes.find('"');
            const std::size_t length =
                open == std::string_view::npos || !bytes.ends_with('"') ? 0 : bytes.size() - open - 1;
            if ((option.name != "NAME" && option.name != "DISPLAY" && option.name != "JOBNAME") ||
                length <= longestName + 1)
                continue;
            // The cut must not fall inside a character of UTF-8.
            std::size_t kept = longestName;
            while (kept > 0 && (bytes[open + 1 + kept] & 0xC0) == 0x80)
                --kept;
            page_
                .addProblem(ProblemId::PjlTooLong, option.offset, option.length,
                            [&] {
                                return fmt::format("{} has {} characters, and PJL allows {}.", option.name, length - 1,
                                                   longestName);
                            })
                .repair.push_back({option.offset + open + 1 + kept,
                                   length - 1 - kept,
                                   {},
                                   fmt::format("Cut {} to {} characters", option.name, longestName)});
        }
    }

    Page& page_;
    StepIndex index_;
    const Step& step_;
    std::string_view text_;
    PjlLine line_;
};

} // namespace

Reach reachOfLine(Bytes line) {
    const std::string_view words = trimmed(asText(slice(line, 4, 32)));
    const auto is = [&](std::string_view verb) { return startsWithAnyCase(words, verb); };
    if (is("SET") || is("DEFAULT"))
        return {.sets = Reach::ticket};
    return {.restores = is("JOB") || is("EOJ") || is("RESET") || is("INITIALIZE") ? Reach::ticket : std::uint8_t{0}};
}

std::vector<std::string> settingsAskedByLine(Bytes line) {
    const PjlLine parsed = parsePjl(line, 0);
    const Field* variable = variableOf(parsed);
    if (variable == nullptr)
        return {};
    return {std::string(ticketPrefix) + variable->name};
}

void checkIntent(Page& page, StepIndex line) {
    LineCheck(page, line).check();
}

} // namespace pcl::pjl
