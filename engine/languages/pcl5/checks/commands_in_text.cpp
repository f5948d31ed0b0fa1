#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/checks/near_miss.h"
#include "engine/page/words.h"

#include <fmt/core.h>

namespace pcl::pcl5::checks {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// The length of the lines that start with @PJL at the start of the text.
std::size_t pjlLinesLength(std::string_view text) {
    std::size_t length = 0;
    while (startsWithAnyCase(text.substr(length), "@PJL")) {
        length = std::min(text.find_first_of("\r\n\033", length), text.size());
        length = std::min(text.find_first_not_of("\r\n", length), text.size());
    }
    return length;
}

/// The language that text starts in, if it is not meant to be read by people.
std::string_view languageStarting(std::string_view text) {
    const auto isCapital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    if (text.starts_with("IN;") && (text.size() == 3 || (text.size() > 5 && isCapital(text[3]) && isCapital(text[4]))))
        return "HP-GL/2";
    if (text.starts_with("%!PS") || text.starts_with("%PDF-"))
        return text[1] == '!' ? "PostScript" : "PDF";
    if (text.starts_with("^XA"))
        return "ZPL";
    return text.size() > 1 && text.substr(1).starts_with(" HP-PCL XL;") ? "PCL XL" : "";
}

class TextCheck {
public:
    explicit TextCheck(Page& page) : page_(page), job_(asText(page.job())) {}

    void check() {
        for (StepIndex index = 0; index < page_.steps.size(); ++index) {
            const Step& step = page_.steps[index];
            if (step.head != 0 || opOf(step) != Op::Text || !step.inStream() || step.offset < coveredTo_ ||
                step.outcome == Step::Outcome::Ignored)
                continue;
            const std::string_view text = job_.substr(step.offset, step.length);
            if (!checkStart(index, text))
                checkForSequences(index, text);
        }
    }

private:
    bool isFirstInk(StepIndex index) const { return page_.marks.empty() || page_.marks.front().step >= index; }

    bool checkStart(StepIndex index, std::string_view text) {
        const Step& step = page_.steps[index];
        const std::size_t mark = text.starts_with("\xEF\xBB\xBF") ? 3 : text == "\xFF\xFE" ? 2 : 0;
        if (mark > 0) {
            std::erase_if(page_.problems, [&](const Problem& problem) {
                return problem.id == ProblemId::UnrecognisedPrefix && problem.length == mark;
            });
            page_
                .addProblem(ProblemId::ByteOrderMark, step.offset, mark,
                            [&] {
                                return fmt::format(
                                    "{} is the byte-order mark that some editors put at the start of a file.",
                                    hexBytes(asBytes(text.substr(0, mark))));
                            })
                .repair.push_back(textEdit(step.offset, mark, "", "Take out the byte-order mark"));
            return true;
        }
        if (const std::size_t pjl = text.find('@'); pjl < 12 && startsWithAnyCase(text.substr(pjl), "@PJL"))
            if (checkPjl(index, step.offset + pjl))
                return true;
        const std::string_view language = isFirstInk(index) || text.starts_with("IN;SP") ? languageStarting(text) : "";
        if (!language.empty()) {
            page_.report(ProblemId::LanguageAsText, step,
                         "\"{}\" starts {}, but nothing has switched the printer to it.", printable(asBytes(text), 24),
                         language);
            coveredTo_ = page_.end;
        }
        return !language.empty();
    }

    /// Where something starts that was meant as a UEL and ends at `end`, such as Esc%12345X.
    std::optional<Offset> brokenExitBefore(Offset end) const {
        const std::size_t reach = std::min<std::size_t>(end, universalExit.size() + 3);
        const std::string_view before = job_.substr(end - reach, reach);
        const std::size_t escape = before.rfind('\033');
        const bool broken = escape != nowhere && before.find("234", escape) != nowhere;
        return broken && !before.substr(escape).starts_with(universalExit) ? std::optional(end - reach + escape)
                                                                           : std::nullopt;
    }

    bool checkPjl(StepIndex index, Offset start) {
        const std::optional<Offset> brokenExit = brokenExitBefore(start);
        const std::size_t length = pjlLinesLength(job_.substr(start, 1 << 16));
        const bool jobGoesOn = start + length == job_.size() || job_[start + length] == '\033';
        const bool startsLine =
            trimmed(job_.substr(page_.steps[index].offset, start - page_.steps[index].offset)).empty();
        // A manual may quote PJL, but then between other text.
        if (!brokenExit && !(startsLine && (isFirstInk(index) || jobGoesOn)))
            return false;
        coveredTo_ = start + length;
        const Offset offset = brokenExit.value_or(page_.steps[index].offset);
        std::erase_if(page_.problems,
                      [&](const Problem& other) { return other.offset >= offset && other.offset < start; });
        const std::string line = printable(asBytes(trimmed(job_.substr(start, page_.steps[index].end() - start))), 50);
        const bool afterEnter = index > 0 && page_.steps[index - 1].has(role::jobControl) && start == offset;
        Problem& problem = page_.addProblem(ProblemId::PjlAsText, offset, coveredTo_ - offset, [&] {
            if (brokenExit)
                return fmt::format("{} is not the UEL, Esc%-12345X, so \"{}\" is printed.",
                                   spelt(job_.substr(offset, start - offset)), line);
            return afterEnter
                       ? fmt::format("\"{}\" comes after ENTER LANGUAGE, which ends PJL, so it is printed.", line)
                       : fmt::format("\"{}\" has no UEL before it, so it is printed.", line);
        });
        if (afterEnter) {
            const Step& enter = page_.steps[index - 1];
            problem.repair.push_back(
                textEdit(enter.offset, coveredTo_ - enter.offset,
                         std::string(job_.substr(start, length)).append(asText(enter.bytes(page_.job()))),
                         "Move ENTER LANGUAGE after the other PJL lines"));
        } else {
            problem.repair.push_back(textEdit(offset, start - offset, universalExit, "Put a UEL before the PJL"));
        }
        return true;
    }

    /// The reading of a sequence that starts in the text and lacks only its Esc.
    std::optional<Reading> soundAt(std::string_view text) {
        constexpr int mostTries = 2000;
        const bool mayStart =
            text.size() > 2 && ((text[1] >= 'a' && text[1] <= 'z') || (text[1] >= '-' && text[1] <= '9'));
        const std::size_t letter = mayStart ? text.find_first_not_of("0123456789+-.", 2) : nowhere;
        if (letter == nowhere || text[letter] < '@' || (letter == 2 && text[1] >= 'a' && text[1] != 'd') ||
            ++tries_ > mostTries)
            return std::nullopt;
        // What follows may be the name of another Esc, so the sequence is cut at its first capital.
        const auto end = std::ranges::find_if(text, [](char any) { return any >= '@' && any <= 'Z'; });
        std::vector<Reading> readings = readingsOf(text.substr(0, end - text.begin() + 1));
        return !readings.empty() && readings.front().slips == 0 ? std::optional(readings.front()) : std::nullopt;
    }

    /// Manuals and programs quote commands too, but with spaces or quotation marks around them.
    bool isMeant(StepIndex index, std::string_view before, std::string_view name, std::string_view after) const {
        if (name == escapeName_ || (before.empty() && isFirstInk(index) && !after.starts_with(' ')))
            return true;
        const bool glued = !after.empty() && (std::isalnum(static_cast<unsigned char>(after[0])) != 0);
        return name.size() > 1 && glued && before.find_first_of("\"'") == nowhere &&
               !after.starts_with(name.substr(0, 2));
    }

    void checkForSequences(StepIndex index, std::string_view text) {
        static constexpr auto startsSequence = [] {
            std::array<bool, 256> starts{};
            for (const char prefix : std::string_view("&*()%E"))
                starts[static_cast<std::uint8_t>(prefix)] = true;
            return starts;
        }();
        for (std::size_t at = 0; at < text.size(); ++at)
            if (startsSequence[static_cast<std::uint8_t>(text[at])])
                at += checkForSequence(index, text, at);
    }

    /// Gives the bytes to pass over.
    std::size_t checkForSequence(StepIndex index, std::string_view text, std::size_t at) {
        const bool reset = text[at] == 'E';
        if (reset &&
            (at < 2 || text[at - 1] == ' ' || (text[at - 1] >= 'A' && text[at - 1] <= 'Z' && text[at - 1] != 'B')))
            return 0;
        const std::optional<Reading> reading = reset ? Reading{"\033E", 1, 0, 0, {"Reset"}} : soundAt(text.substr(at));
        if (!reading)
            return 0;
        const std::size_t start = escapeNameEnding(text.substr(0, at)).value_or(at);
        const std::string_view name = text.substr(start, at - start);
        const std::string_view after = text.substr(at + reading->used);
        const bool isWord = !name.empty() && std::isalpha(static_cast<unsigned char>(name[0])) != 0;
        if (reset && (name.size() < 2 ||
                      (name != escapeName_ && (start > 0 || (isWord && !after.empty() && !after.starts_with(name))))))
            return 0;
        const bool hasGroup = !reset && text[at + 1] >= 'a';
        const bool lostEscape = name.empty() && hasGroup && at == 0 && (isFirstInk(index) || reading->used > 6);
        if (!lostEscape && (name.empty() || !isMeant(index, text.substr(0, start), name, after)))
            return 0;
        const Offset offset = page_.steps[index].offset + start;
        if (std::ranges::any_of(page_.problems, [&](const Problem& other) {
                return !other.repair.empty() && other.offset < offset && offset < other.offset + other.length;
            }))
            return 0;
        escapeName_ = name;
        const std::string sent = printable(asBytes(text.substr(start, name.size() + reading->used)));
        page_
            .addProblem(ProblemId::EscapeSpeltOut, offset, name.size() + reading->used,
                        [&] {
                            return fmt::format("\"{}\" was probably meant as {} ({}), but {}.", sent,
                                               spelt(reading->sequence), joined(reading->names),
                                               name.empty()
                                                   ? "it has no Esc"
                                                   : "\"" + printable(asBytes(name)) + "\" is not the Esc byte");
                        })
            .repair.push_back(textEdit(offset, name.size(), "\033", "Put the Esc byte into " + sent));
        return reading->used - 1;
    }

    Page& page_;
    std::string_view job_;
    Offset coveredTo_ = 0;
    std::string_view escapeName_; ///< Once a name has been used for Esc, it is each time.
    int tries_ = 0;
};

} // namespace

std::optional<std::size_t> escapeNameEnding(std::string_view text) {
    // The last few are what becomes of 27 and 33 when they are read in the wrong base, and of Esc in another encoding.
    static constexpr auto names = std::to_array<std::string_view>(
        {"CHR$(27)", "CHAR(27)", "CHR(27)", "\\U001B", "&#X1B;", "&#27;", "<ESC>", "{ESC}", "[ESC]", "(ESC)",
         "<1B>",     "<27>",     "<EC>",    "{27}",    "\\0X1B", "\\X1B", "0X1B",  "\\033", "\\027", "/033",
         "\\33",     "\\27",     "\\1B",    "%1B",     "#27",    "\\E",   "^[",    "ESC",   "EC",    "\u241B",
         "\u2190",   "\x17",     "!",       "'",       "?",      "~",     "\x1A"});
    const std::size_t end = text.ends_with(' ') ? text.size() - 1 : text.size();
    for (const std::string_view name : names)
        if (name.size() <= end && (name.size() > 2 || end == text.size()) &&
            startsWithAnyCase(text.substr(end - name.size()), name))
            return end - name.size();
    return std::nullopt;
}

void commandsInText(Page& page) {
    TextCheck(page).check();
}

} // namespace pcl::pcl5::checks
