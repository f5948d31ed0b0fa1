#include "engine/base/text.h"
#include "engine/font/symbols/symbol_set.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/checks/near_miss.h"

#include <fmt/core.h>

namespace pcl::pcl5::checks {
namespace {

/// A sequence as the printer cut it, with the text that follows it.
class SentSequence {
public:
    SentSequence(const Page& page, StepIndex first, StepIndex last)
        : page_(page), parts_(page.stepsBetween(first, last)), first_(commandOf(parts_.front())),
          last_(commandOf(parts_.back())) {
        if (last + 1 < page.steps.size() && opOf(page.steps[last + 1]) == Op::Text && page.steps[last + 1].inStream())
            text_ = asText(page.steps[last + 1].bytes(page.job()));
    }

    std::uint64_t length() const { return last_.end() - first_.offset; }

    /// Whether a printer makes no sense of it. Commands of other makers are unknown too, but they are well formed.
    bool isBroken() const {
        return std::ranges::any_of(parts_, [&](const Step& step) {
            const Command part = commandOf(step);
            const bool oddForm = part.group() == 0 || part.group() == 'i' || part.group() > 'z' ||
                                 std::string_view("&*()").find(part.prefix()) == std::string_view::npos;
            if (part.op == Op::Malformed)
                return !part.truncated;
            if (part.op == Op::Unknown)
                return part.data(page_.job()).empty() && (oddForm || isBare(part));
            return isMissingSymbolSet(part) || hasDecimalComma(part);
        });
    }

    /// Whether it is valid only by chance: its last letters are the start of the text, or stand for digits.
    bool hasTakenLetters() const {
        const std::string_view bytes = asText(slice(page_.job(), first_.offset, length()));
        if (bytes.size() == 5 && bytes.starts_with("\033&ll"))
            return std::string_view("OSHXA").find(bytes[4]) != std::string_view::npos;
        if (!isBare(last_) || text_.empty())
            return false;
        if (!last_.combined)
            return std::string_view("OI").find(bytes.back()) != std::string_view::npos;
        const auto before = parts_.first(parts_.size() - 1);
        const bool repeats = std::ranges::count(before, last_.op, opOf) > 0;
        const bool senseless =
            last_.op == Op::PrimaryPitch || last_.op == Op::PrimaryHeight || last_.op == Op::PageSize;
        const bool othersHaveValues =
            std::ranges::none_of(before, [&](const Step& it) { return isBare(commandOf(it)); });
        const bool startsWord =
            text_[0] >= 'a' && text_[0] <= 'z' && last_.group() != 'p' && last_.group() != 'c' && last_.group() != 'a';
        return !isBare(commandOf(before.front())) &&
               (repeats || senseless || last_.continues || (othersHaveValues && startsWord));
    }

    bool textMayGoOnWithIt() const {
        return !text_.empty() && first_.prefix() != 0 &&
               std::string_view("0123456789+-&*()").find(text_[0]) != std::string_view::npos;
    }

    /// Text such as "12V" may follow a command by chance, so a reading that only takes in text needs more to go on.
    bool textGoesOnWithIt(const Reading& reading) const {
        const std::size_t taken = reading.used + 1 - std::min<std::size_t>(length(), reading.used + 1);
        const std::size_t parts = reading.names.size() - std::min(parts_.size(), reading.names.size());
        if (taken == 0 || taken > text_.size() ||
            (reading.slips & ~(slip::upperCaseInside | slip::noEscape | slip::lowerCaseEnd)) != 0)
            return false;
        if ((reading.slips & slip::noEscape) != 0)
            return last_.continues || (text_.size() > 1 && text_[1] >= 'a' && text_[1] <= 'z');
        const bool endsInCapital = text_[taken - 1] <= 'Z';
        const bool movesCursor = last_.info().has(policy::relative);
        const bool wordGoesOn = taken < text_.size() && (text_[taken] == ' ' || text_[taken] >= 'a');
        return endsInCapital &&
               (parts > 1 || (parts_.size() == 1 && !wordGoesOn && reading.names.front() != reading.names.back() &&
                              (!movesCursor || taken > 3)));
    }

private:
    bool isBare(const Command& part) const {
        const std::size_t introducer = part.combined ? 0 : part.group() == 0 ? 2 : 3;
        return part.prefix() != 0 && part.op != Op::Malformed && part.head == introducer + 1;
    }

    bool isMissingSymbolSet(const Command& part) const {
        return (part.op == Op::PrimarySymbolSet || part.op == Op::SecondarySymbolSet) &&
               (isBare(part) ||
                (residentSymbolSet(symbolSetId(part.count() % 2048, part.letter(page_.job()))) == nullptr &&
                 std::ranges::count(page_.problems, ProblemId::FontMissing, &Problem::id) > 0));
    }

    bool hasDecimalComma(const Command& part) const {
        return (part.op == Op::PrimaryPitch || part.op == Op::Vmi || part.op == Op::Hmi) &&
               asText(part.bytes(page_.job())).find(',') != std::string_view::npos;
    }

    const Page& page_;
    std::span<const Step> parts_;
    Command first_;
    Command last_;
    std::string_view text_;
};

void reportReadings(Page& page, Offset offset, std::uint64_t sentLength, const std::vector<Reading>& readings) {
    const Reading& best = readings.front();
    const std::uint64_t length = best.used + 1;
    const auto isWithin = [&](const Problem& problem) {
        using enum ProblemId;
        return problem.offset >= offset && problem.offset < offset + std::max(length, sentLength) &&
               (problem.id == MalformedSequence || problem.id == UnknownCommand || problem.id == UnterminatedSequence ||
                problem.id == ValueOutOfRange);
    };
    const bool malformed = std::ranges::any_of(page.problems, [&](const Problem& problem) {
        return problem.id == ProblemId::MalformedSequence && isWithin(problem);
    });
    std::erase_if(page.problems, isWithin);
    const std::string sent = spelt(asText(slice(page.job(), offset, length)));
    std::vector<std::string> meant;
    for (const Reading& reading : std::span(readings).first(std::min<std::size_t>(readings.size(), 3)))
        meant.push_back(fmt::format("{} ({})", spelt(reading.sequence), joined(reading.names)));
    Problem& problem =
        page.addProblem(malformed ? ProblemId::MalformedSequence : ProblemId::MistypedCommand, offset, length, [&] {
            return fmt::format("{} was probably meant as {}. {}", sent, joined(meant, " or "), slipWords(best.slips));
        });
    if (readings.size() == 1)
        problem.repair.push_back(
            textEdit(offset, length, best.sequence, "Change " + sent + " to " + spelt(best.sequence)));
}

void checkSequence(Page& page, StepIndex first, StepIndex last, int& triesLeft) {
    const SentSequence sent(page, first, last);
    const Offset offset = page.steps[first].offset;
    const bool suspect = sent.isBroken() || sent.hasTakenLetters();
    if (!suspect && !sent.textMayGoOnWithIt())
        return;
    const std::string_view rest = asText(slice(page.job(), offset + 1, 128));
    // Most text that starts with a digit is a number, and has no letter to end a part with.
    const std::size_t letter = rest.find_first_not_of("0123456789+-.&*()", sent.length() - 1);
    if ((!suspect && (letter == std::string_view::npos || rest[letter] < '@')) || --triesLeft < 0)
        return;
    std::vector<Reading> readings = readingsOf(rest);
    if (readings.empty() && rest.starts_with('e'))
        readings.push_back({"\033E", 1, slip::lowerCaseEnd, 0, {"Reset"}});
    if (!readings.empty() && readings.front().slips != 0 && (suspect || sent.textGoesOnWithIt(readings.front())))
        reportReadings(page, offset, sent.length(), readings);
}

} // namespace

void mistypedSequences(Page& page) {
    int triesLeft = 100;
    for (StepIndex first = 0; first < page.steps.size() && triesLeft > 0; ++first) {
        const Step& step = page.steps[first];
        if (step.head == 0 || step.has(role::transfer) || !step.inStream())
            continue;
        const Command command = commandOf(step);
        if (command.op == Op::Outside || command.combined || (command.prefix() == '*' && command.group() == 'b'))
            continue;
        StepIndex last = first;
        while (last + 1 < page.steps.size() && page.steps[last + 1].inStream() &&
               commandOf(page.steps[last + 1]).combined)
            ++last;
        checkSequence(page, first, last, triesLeft);
        first = last;
    }
}

} // namespace pcl::pcl5::checks
