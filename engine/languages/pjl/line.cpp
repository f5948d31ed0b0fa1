#include "engine/languages/pjl/line.h"

#include "engine/base/text.h"

#include <algorithm>

namespace pcl {
namespace {

constexpr std::string_view pjlPrefix = "@PJL";
constexpr std::size_t mostOptions = 64;

class PjlWords {
public:
    explicit PjlWords(std::string_view line) : line_(line) {}

    /// Where the next word starts.
    std::size_t position() { return at_ = std::min(line_.find_first_not_of(" \t\r\n", at_), line_.size()); }
    std::size_t consumed() const { return at_; }
    bool done() { return position() == line_.size(); }

    bool take(char sign) {
        const std::size_t before = at_;
        const bool found = !done() && line_[at_] == sign;
        at_ = found ? at_ + 1 : before;
        return found;
    }

    /// The next word, ended by a blank or one of `stops`; or what stands between quotes.
    std::string word(std::string_view stops) {
        const bool quoted = take('"');
        const std::size_t start = quoted ? at_ : position();
        const std::size_t end = std::min(
            quoted ? line_.find_first_of("\"\r\n", start) : line_.find_first_of(stops, start + 1), line_.size());
        at_ = end;
        if (quoted)
            take('"');
        return printable(asBytes(line_.substr(start, end - start)));
    }

private:
    std::string_view line_;
    std::size_t at_ = pjlPrefix.size();
};

} // namespace

std::string PjlLine::value(std::string_view name) const {
    const auto option = std::ranges::find(options, name, &Field::name);
    return option == options.end() ? "" : upperCase(option->value);
}

bool startsPjlLine(Bytes rest) {
    return startsWithAnyCase(asText(rest), pjlPrefix);
}

std::size_t pjlLineLength(Bytes rest) {
    const std::string_view text = asText(rest);
    const std::size_t ending = std::min(text.find_first_of("\r\n\033"), text.size());
    const std::size_t afterReturns = std::min(text.find_first_not_of('\r', ending), text.size());
    return afterReturns + (readU8(rest, afterReturns) == '\n' ? 1 : 0);
}

PjlLine parsePjl(Bytes line, Offset offset) {
    constexpr std::string_view nameStops = " \t\r\n=:";
    PjlWords words(asText(line));
    PjlLine parsed{upperCase(words.word(nameStops))};
    if (parsed.verb == "COMMENT" || parsed.verb == "ECHO") {
        const std::string_view text = trimmed(asText(slice(line, words.position())));
        parsed.options.push_back({"TEXT", printable(asBytes(text)), offset + words.position(), text.size()});
        return parsed;
    }
    while (!words.done() && parsed.options.size() < mostOptions) {
        const std::size_t start = words.position();
        Field option{upperCase(words.word(nameStops))};
        if (words.take('=') || words.take(':'))
            option.value = words.word(" \t\r\n");
        option.offset = offset + start;
        option.length = words.consumed() - start;
        parsed.options.push_back(std::move(option));
    }
    return parsed;
}

} // namespace pcl
