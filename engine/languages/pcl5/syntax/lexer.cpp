#include "engine/languages/pcl5/syntax/lexer.h"

#include "engine/input/language.h"

#include <limits>
#include <utility>

namespace pcl::pcl5 {
namespace {

constexpr std::size_t longestCommand = std::numeric_limits<std::uint32_t>::max();
constexpr std::size_t longestText = 1024;
constexpr std::size_t longestValue = 200;
constexpr std::size_t longestLabel = 4096;
constexpr std::uint8_t endOfFileMark = 0x1A;
constexpr std::uint8_t replyTrigger = 0x11;
/// The printer's interface takes this out of all but binary data, so it may stand anywhere in a sequence.
constexpr std::string_view statusRequest = "\033?";

bool isDigit(std::uint8_t byte) {
    return byte >= '0' && byte <= '9';
}

bool isParameterLetter(std::uint8_t byte) {
    return (byte & 0xC0) == 0x40 && (byte & 0x1F) != 0x1F;
}

/// The other control codes are characters in some symbol sets, so the font decides about them.
bool endsText(std::uint8_t byte) {
    return byte == 0 || (byte >= 0x07 && byte <= 0x0F) || byte == escapeByte;
}

std::size_t pastRequests(Bytes rest, std::size_t at, std::size_t end) {
    while (at + 2 < end && rest[at] == escapeByte && rest[at + 1] == '?')
        at += 2;
    return at;
}

/// Reads a value field into the command, and returns where it ends. Add-ons for forms and bar codes put more numbers
/// behind it, after further dots or, with `takesLists`, commas. Those are skipped.
std::size_t readValue(Bytes rest, std::size_t at, Command& command, bool takesLists) {
    const std::size_t end = std::min(rest.size(), at + longestValue);
    const auto next = [&] { at = pastRequests(rest, at + 1, end); };
    at = pastRequests(rest, at, end);
    while (at < end && rest[at] == ' ')
        next();
    const bool negative = at < end && rest[at] == '-';
    command.hasSign = negative || (at < end && rest[at] == '+');
    if (command.hasSign)
        next();
    std::uint64_t whole = 0;
    for (; at < end && isDigit(rest[at]); next())
        whole = std::min<std::uint64_t>(whole * 10 + (rest[at] - '0'), longestCommand);
    command.value = static_cast<double>(whole);
    if (at < end && rest[at] == '.') {
        double fraction = 0;
        double scale = 1;
        for (next(); at < end && isDigit(rest[at]); next(), scale *= 10)
            fraction = fraction * 10 + (rest[at] - '0');
        command.value += fraction / scale;
    }
    while (at < end && (isDigit(rest[at]) || rest[at] == '.' || (takesLists && rest[at] == ',')))
        next();
    if (negative)
        command.value = -command.value;
    return at;
}

/// Hopping from one transfer to the next defeats the processor's own read-ahead, and waiting on memory is most of
/// the cost of indexing. GCC drops a call that only prefetches, unless it is inlined first.
[[gnu::always_inline]] inline void prefetchAhead(Bytes rest, std::size_t hop) {
    constexpr std::size_t lead = 4096;
    constexpr std::size_t cacheLine = 64;
    constexpr std::size_t longestWorthIt = 1024;
    const Bytes ahead = slice(rest, lead, std::min(hop, longestWorthIt));
    for (std::size_t at = 0; at < ahead.size(); at += cacheLine)
        __builtin_prefetch(&ahead[at]);
}

std::size_t firmwareTextLength(Bytes rest) {
    const Bytes text = rest.first(lengthBefore(rest, "\033%"));
    std::size_t length = text.size() + 1;
    for (const std::string_view ending : {"udw.quit;", "exit;"})
        if (const std::size_t at = asText(text).find(ending); at != std::string_view::npos)
            length = std::min(length, at + ending.size());
    return length <= text.size() ? length : lengthBefore(text, "\033");
}

} // namespace

/// Nearly all of a large job is transfers in their plainest form, which this cuts as `cutGeneral` would, but sooner.
Command Lexer::next() {
    constexpr std::size_t longestHead = 12;
    const Bytes bytes = rest();
    if (mode_ != Mode::Pcl || inSequence_ || bytes.size() < longestHead || !asText(bytes).starts_with("\033*b"))
        return cutGeneral();
    std::size_t at = 3;
    std::uint32_t count = 0;
    for (; at < longestHead - 1 && isDigit(bytes[at]); ++at)
        count = count * 10 + (bytes[at] - '0');
    const std::uint8_t letter = bytes[at++];
    if ((letter != 'V' && letter != 'W') || at + count > bytes.size())
        return cutGeneral();
    prefetchAhead(bytes, at + count);
    const Offset start = std::exchange(at_, at_ + at + count);
    return {.offset = start,
            .value = static_cast<double>(count),
            .length = static_cast<std::uint32_t>(at + count),
            .op = letter == 'V' ? Op::TransferPlane : Op::TransferRow,
            .head = static_cast<std::uint8_t>(at),
            .prefixBits = '*' & 15U,
            .groupBits = 'b' & 31U};
}

Command Lexer::cutGeneral() {
    const Command command = cut();
    at_ = command.end();
    inSequence_ = command.continues && !command.unterminated;
    afterRequest_ = command.op == Op::IoStatusRequest || command.op == Op::PrimaryStatusRequest ||
                    command.op == Op::ModelRequest || command.op == Op::ModelRequestStatus;
    if (!isTransfer(command.op))
        followModeChange(command);
    return command;
}

Command Lexer::plain(Op op, std::size_t length) const {
    return {.offset = at_, .length = static_cast<std::uint32_t>(std::min(length, longestCommand)), .op = op};
}

Command Lexer::cut() {
    if (inSequence_)
        return cutPart(0);
    switch (mode_) {
    case Mode::Hpgl: return cutHpgl();
    case Mode::DisplayFunctions: return cutDisplayed();
    default: return cutPcl();
    }
}

Command Lexer::cutPcl() {
    const Bytes bytes = rest();
    if (bytes[0] == escapeByte)
        return cutEscape();
    if (bytes[0] == 0)
        return plain(Op::Padding, lengthOfAny(bytes, {"\0", 1}));
    if ((bytes.size() == 1 && (bytes[0] == endOfFileMark || bytes[0] == 0x04)) ||
        (afterRequest_ && bytes[0] == replyTrigger))
        return plain(Op::Padding, 1);
    if (endsText(bytes[0]))
        return plain(static_cast<Op>(static_cast<int>(Op::Bell) + bytes[0] - 0x07), 1);
    const std::size_t end = std::min(bytes.size() - (bytes.back() == endOfFileMark ? 1 : 0), longestText);
    std::size_t length = 1;
    while (length < end && !endsText(bytes[length]))
        ++length;
    return plain(Op::Text, length);
}

Command Lexer::cutHpgl() {
    const Bytes bytes = rest();
    if (bytes[0] == escapeByte && !HpglScanner::startsDeviceControl(bytes))
        return cutEscape();
    if (const std::size_t separators = HpglScanner::separatorLength(bytes); separators > 0)
        return plain(Op::Padding, separators);
    return plain(Op::Hpgl, hpgl_.instructionLength(bytes));
}

Command Lexer::cutDisplayed() {
    const Bytes bytes = slice(rest(), 0, longestText + universalExit.size());
    const std::size_t end = std::min(
        {lengthBefore(bytes, "\033Z"), lengthBefore(bytes, universalExit), lengthBefore(bytes, statusRequest)});
    if (end == 0)
        return cutEscape();
    return plain(Op::DisplayedText, std::min({end, lengthBefore(bytes, "\r") + 1, longestText}));
}

Command Lexer::cutEscape() {
    const Bytes bytes = rest();
    const std::uint8_t second = readU8(bytes, 1);
    if (second > ' ' && second < '0') {
        const std::uint8_t third = readU8(bytes, 2);
        prefix_ = second;
        group_ = third > '`' && third <= '~' ? third : 0;
        sequenceIsObsolete_ = false;
        return cutPart(group_ == 0 ? 2 : 3);
    }
    const bool valid = second >= '0' && second <= '~';
    const Op op = valid ? findTwoCharacter(second) : second == escapeByte ? Op::DoubledEscape : Op::Malformed;
    Command command = plain(op, valid ? 2 : 1);
    command.head = valid ? 2 : 1;
    command.truncated = bytes.size() == 1;
    return command;
}

Command Lexer::cutPart(std::size_t start) {
    const Bytes bytes = rest();
    Command command{.offset = at_, .op = Op::Malformed};
    command.prefixBits = prefix_ & 15U;
    command.groupBits = group_ & 31U;
    command.combined = start == 0;
    const std::size_t end = readValue(bytes, start, command, group_ == 's' && (prefix_ == '(' || prefix_ == ')'));
    const std::uint8_t letter = readU8(bytes, end);
    const bool takesLabel = prefix_ == '*' && (group_ == 'z' || group_ == 'c');
    if (isParameterLetter(letter)) {
        command.op = findParameterised(prefix_, group_, letter);
        command.length = command.head = static_cast<std::uint8_t>(end + 1);
        command.continues = letter >= '`';
        takeData(command);
    } else if (letter == '<' && takesLabel) {
        cutLabel(command, end);
    } else if (end == 0) {
        inSequence_ = false;
        command = cut();
        return command;
    } else {
        command.length = command.head = static_cast<std::uint8_t>(end);
        command.truncated = end == bytes.size();
    }
    command.unterminated = command.continues && (command.length == bytes.size() || bytes[command.length] == escapeByte);
    if (group_ == 'c' || group_ == 't') {
        command.op = resolveReassigned(command);
        sequenceIsObsolete_ = sequenceIsObsolete_ || command.info().has(policy::obsolete);
    }
    return command;
}

void Lexer::takeData(Command& command) const {
    const std::size_t available = std::min(job_.size() - command.end(), longestCommand - command.head);
    if (command.op == Op::FirmwareText) {
        command.length += static_cast<std::uint32_t>(firmwareTextLength(job_.subspan(command.end(), available)));
    } else if (command.info().has(policy::data) || (command.op == Op::Unknown && command.letter(job_) == 'W')) {
        const auto wanted = static_cast<std::size_t>(std::abs(command.value));
        command.truncated = wanted > available;
        command.length += static_cast<std::uint32_t>(std::min(wanted, available));
    }
}

void Lexer::cutLabel(Command& command, std::size_t opening) const {
    const Bytes bytes = slice(rest(), 0, longestLabel);
    std::size_t at = opening + 1;
    command.head = static_cast<std::uint8_t>(at);
    while (at < bytes.size() && bytes[at] != '>' && (bytes[at] != escapeByte || readU8(bytes, at + 1) == '?'))
        at += bytes[at] == '<' && (readU8(bytes, at + 1) == '<' || readU8(bytes, at + 1) == '>') ? 2 : 1;
    if (readU8(bytes, at) == '>') {
        const std::uint8_t letter = readU8(bytes, ++at);
        command.op = findParameterised(prefix_, group_, 'Z');
        command.continues = letter != 'Z';
        at += letter == 'Z' || letter == 'z' ? 1 : 0;
    } else {
        command.truncated = at == rest().size();
    }
    command.length = static_cast<std::uint32_t>(at);
}

/// Four sequences were given new meanings. They have the old one beside an obsolete part of the same sequence.
Op Lexer::resolveReassigned(const Command& command) const {
    Op old = command.op;
    switch (command.op) {
    case Op::DestinationWidth: old = Op::GpisWidth; break;
    case Op::DestinationHeight: old = Op::GpisHeight; break;
    case Op::SymbolSetControl: old = Op::LargeWidth; break;
    case Op::FrameWidth: old = Op::LargeOffset; break;
    default: return command.op;
    }
    bool obsolete = oldMeanings_ || sequenceIsObsolete_;
    if (command.continues) {
        for (const std::uint8_t byte : slice(job_, command.end(), longestValue)) {
            const bool isLetter = isParameterLetter(byte);
            obsolete = obsolete || byte == '<' ||
                       (isLetter && infoOf(findParameterised(prefix_, group_, byte)).has(policy::obsolete));
            if (obsolete || byte == escapeByte || (isLetter && byte < '`'))
                break;
        }
    }
    return obsolete ? old : command.op;
}

void Lexer::followModeChange(const Command& command) {
    switch (command.op) {
    case Op::Reset:
        mode_ = home_;
        hpgl_ = {};
        break;
    case Op::EnterHpgl: mode_ = Mode::Hpgl; break;
    case Op::EnterPcl: mode_ = Mode::Pcl; break;
    case Op::DisplayFunctionsOn: mode_ = mode_ == Mode::Pcl ? Mode::DisplayFunctions : mode_; break;
    case Op::DisplayFunctionsOff: mode_ = mode_ == Mode::DisplayFunctions ? Mode::Pcl : mode_; break;
    // What a macro's definition holds does not run, so it leaves the mode as it was.
    case Op::MacroControl: mode_ = command.whole() == 1 ? Mode::Pcl : mode_; break;
    default: break;
    }
}

} // namespace pcl::pcl5
