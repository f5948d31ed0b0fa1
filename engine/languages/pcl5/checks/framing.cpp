#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/checks.h"

namespace pcl::pcl5::checks {
namespace {

constexpr std::string_view digits = "0123456789";

bool isText(std::uint8_t byte) {
    return (byte >= ' ' && byte < 0x7F) || (byte >= '\b' && byte <= '\r');
}

bool printsOrMoves(const Command& command) {
    return command.op == Op::Text || command.op == Op::Malformed || command.info().has(policy::control);
}

/// The bytes from `from` up to the next Esc that starts a sequence.
Bytes strayBytes(Bytes job, Offset from) {
    constexpr std::size_t farthest = 1 << 16;
    const Bytes rest = slice(job, from, farthest);
    for (std::size_t at = 0; at + 1 < rest.size(); ++at)
        if (rest[at] == escapeByte &&
            std::string_view("*&()%E").find(static_cast<char>(rest[at + 1])) != std::string_view::npos)
            return rest.first(at);
    return rest;
}

/// Whether text reads as the rest of an `Esc*b` sequence, such as "0v0v12w" or "vvvw".
bool readsAsRasterCommands(std::string_view text) {
    const std::size_t letter = text.find_first_not_of(digits);
    if (letter == std::string_view::npos || std::string_view("vwymVWYM").find(text[letter]) == std::string_view::npos)
        return false;
    // Data may be all printable, but then its count leads to the next part.
    const std::size_t count = parseWhole<std::uint16_t>(text.substr(0, letter)).value_or(0);
    const std::string_view next = asText(slice(asBytes(text), letter + 1 + count, 8));
    const std::size_t nextLetter = next.find_first_not_of(digits);
    if (count > 0 && text[letter] >= 'v' && nextLetter > 0 && nextLetter < next.size() &&
        std::string_view("vwVW").find(next[nextLetter]) != std::string_view::npos)
        return true;
    const std::string_view after = text.substr(letter + 1, 8);
    const bool goesOn = !after.empty() && std::string_view("0123456789vwym").find(after[0]) != std::string_view::npos;
    return (goesOn && text[letter] >= 'a') || (letter > 0 && !std::ranges::all_of(asBytes(after), isText));
}

void checkStrayRasterText(Page& page, const Command& closing) {
    const Bytes stray = strayBytes(page.job(), closing.end());
    page.addProblem(ProblemId::StrayRasterText, closing.offset, closing.length + stray.size(), [&] {
        const char letter = closing.letter(page.job());
        return fmt::format(
            "The upper-case {} of {} closes the combined sequence, but the rows after it (\"{}\") have no "
            "Esc*b of their own. It should be a lower-case {}.",
            letter, sequenceText(closing, page.job()), printable(stray, 16), static_cast<char>(letter | 0x20));
    });
}

/// How many bytes at the end of the data belong to the next raster command, if it seems that some do.
std::size_t swallowedBytes(Bytes job, const Command& command) {
    const std::size_t start =
        asText(slice(job, command.dataOffset(), command.length - command.head + 2)).rfind("\033*b");
    return start == std::string_view::npos ? 0 : command.length - command.head - start;
}

void checkByteCount(Page& page, const Command& command) {
    const Bytes stray = strayBytes(page.job(), command.end());
    const std::string_view next = asText(slice(page.job(), command.end() + stray.size(), 5));
    const bool rasterGoesOn =
        next.starts_with("\033*b") || next.starts_with("\033*rB") || next.starts_with("\033*rC") || next == "\033*rbC";
    const bool onlyMoves =
        asText(stray).find_first_not_of(std::string_view("\r\n\f\0\x04\x1A", 6)) == std::string_view::npos;
    const bool binary = std::ranges::any_of(
        slice(stray, 0, 64), [](std::uint8_t byte) { return byte < '\b' || (byte > 0x0F && byte < 0x1A); });
    if (onlyMoves || !((isTransfer(command.op) && rasterGoesOn) || binary))
        return;
    page.addProblem(ProblemId::ByteCount, command.offset, command.length + stray.size(), [&] {
        const std::string sequence = sequenceText(command, page.job());
        if (const std::size_t swallowed = swallowedBytes(page.job(), command); swallowed > 0)
            return fmt::format("{} takes in {} of the next command. Its count should probably be {}.", sequence,
                               counted(swallowed, "byte"), command.count() - swallowed);
        return fmt::format("{} leaves {} before the next command. Its count should probably be {}.", sequence,
                           counted(stray.size(), "byte"), command.count() + stray.size());
    });
}

/// `Esc u300D` for `Esc&u300D`: a letter that is no command, then what would end one.
bool checkMissingPrefix(Page& page, const Command& command) {
    const std::string_view rest = asText(slice(page.job(), command.end(), 12));
    const std::size_t end = rest.find_first_not_of("+-.0123456789");
    const std::uint8_t group = readU8(page.job(), command.offset + 1);
    if (command.prefix() != 0 || group < 'a' || end == std::string_view::npos || (rest[end] & 0xC0) != 0x40)
        return false;
    for (const char prefix : {'&', '*', '(', ')'}) {
        const Op meant = findParameterised(prefix, group, rest[end]);
        if (meant == Op::Unknown)
            continue;
        page.addProblem(ProblemId::MalformedSequence, command.offset, 3 + end, [&] {
            return fmt::format(
                "Esc {0}{1} lacks its {2}, so \"{1}\" is taken as text. The driver meant Esc{2}{0}{1}, {3}.",
                static_cast<char>(group), printable(asBytes(rest.substr(0, end + 1))), prefix, infoOf(meant).name);
        });
        return true;
    }
    return false;
}

/// Configuration data never starts with Esc, so the driver has left it out.
void checkMissingData(Page& page, const Command& command) {
    const Bytes data = command.data(page.job());
    if ((command.op == Op::ConfigureImage || command.op == Op::ConfigureRaster) && readU8(data, 0) == escapeByte)
        report(page, ProblemId::ByteCount, command, "{} lacks its data, and takes the next command's \"{}\" for it.",
               sequenceText(command, page.job()), printable(data, 16));
}

void checkCommand(Page& page, const Command& command) {
    const Bytes job = page.job();
    if (command.truncated && command.op != Op::Malformed)
        report(page, ProblemId::TruncatedData, command, "{} announces {}, but the job ends after {} of them.",
               sequenceText(command, job), counted(static_cast<std::uint64_t>(std::abs(command.value)), "byte"),
               command.data(job).size());
    else if (command.truncated)
        report(page, ProblemId::TruncatedData, command, "The job ends inside the sequence {}.",
               sequenceText(command, job));
    else if (command.op == Op::Malformed && command.prefix() != 0 && readU8(job, command.end()) == escapeByte)
        report(page, ProblemId::UnterminatedSequence, command, "The next Esc ends {} before its letter.",
               sequenceText(command, job));
    else if (command.op == Op::Malformed)
        report(page, ProblemId::MalformedSequence, command, "{} is followed by \"{}\", which cannot go on with it.",
               sequenceText(command, job), printable(slice(job, command.end(), 1)));
    else if (command.op == Op::Unknown && !checkMissingPrefix(page, command))
        report(page, ProblemId::UnknownCommand, command, "{} is not a command that pclscope knows.",
               sequenceText(command, job));
    if (command.unterminated)
        page.addProblem(ProblemId::UnterminatedSequence, command.offset, command.length,
                        [&] { return sequenceText(command, job) + " is sent in lower case, and no part follows."; });
}

void checkPrefix(Page& page) {
    constexpr std::size_t longestPrefix = 1024;
    const std::string_view start = asText(slice(page.job(), 0, longestPrefix));
    const std::size_t first = start.find_first_not_of(std::string_view("\0\r\n\f \x04", 6));
    const std::size_t length = std::min(start.find(universalExit), start.find("\033E"));
    if (length == std::string_view::npos || first >= length || page.source->language != Language::Pcl)
        return;
    const Command opening = commandOf(page.steps[page.stepAt(first)]);
    const Bytes prefix = page.job().first(length);
    // A line of text before a reset is a banner, but nothing belongs before the UEL that opens a job.
    const bool opensJob = start.substr(length).starts_with(std::string(universalExit) + "@PJL");
    const auto binary = std::ranges::count_if(prefix, std::not_fn(isText));
    if ((printsOrMoves(opening) || opening.op == Op::Unknown) && (opensJob || binary * 4 >= std::ssize(prefix)))
        page.addProblem(ProblemId::UnrecognisedPrefix, 0, length, [&] {
            return fmt::format("The job starts at offset {}, after {}.", length, hexBytes(prefix));
        });
}

void checkEnd(Page& page) {
    const Command last = commandOf(page.steps.back());
    if (last.end() == page.job().size() && isTransfer(last.op) && !last.truncated)
        report(page, ProblemId::JobUnfinished, last,
               "The job ends after this transfer, with no End Raster, form feed or reset.");
}

} // namespace

void framing(Page& page) {
    if (page.steps.empty())
        return;
    if (page.number == 1)
        checkPrefix(page);
    Offset strayEnd = 0;
    for (const Step& step : page.steps) {
        const Command command = commandOf(step);
        if (!step.inStream() || command.op == Op::Outside || (command.end() <= strayEnd && !command.truncated))
            continue;
        checkCommand(page, command);
        checkMissingData(page, command);
        const bool ofRaster = command.prefix() == '*' && command.group() == 'b';
        const bool hasData =
            isTransfer(command.op) || command.op == Op::ConfigureRaster || command.op == Op::ConfigureImage;
        if ((!ofRaster && !hasData) || command.end() == page.job().size() || page.job()[command.end()] == escapeByte)
            continue;
        const std::size_t known = page.problems.size();
        const bool moreCommands = readsAsRasterCommands(asText(slice(page.job(), command.end(), 1 << 16)));
        if (moreCommands && ofRaster && !command.continues && (!hasData || swallowedBytes(page.job(), command) == 0))
            checkStrayRasterText(page, command);
        else if (hasData &&
                 (!command.continues || (&step != &page.steps.back() && printsOrMoves(commandOf(*(&step + 1))))))
            checkByteCount(page, command);
        if (page.problems.size() > known)
            strayEnd = command.offset + page.problems.back().length;
    }
    checkEnd(page);
}

} // namespace pcl::pcl5::checks
