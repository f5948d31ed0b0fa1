#include "engine/languages/pclxl/syntax/causes.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"

namespace pcl::xl {
namespace {

/// Whether nothing is wrong with the commands, but that the sample may end in the midst of one.
bool readsSoundly(Bytes sample, ByteOrder order) {
    const Bytes rest = sample.subspan(soundLength(sample, order));
    if (endsStream(rest))
        return true;
    Command command;
    readCommand(rest, order, command);
    return command.flaw >= Flaw::CutOff && command.bytes.size() == rest.size() &&
           command.dataLength < 64 * limits::mebibyte;
}

bool hasAddedReturns(Bytes sample, ByteOrder order) {
    Buffer original;
    for (std::size_t at = 0; at < sample.size(); ++at) {
        if (sample[at] == '\n' && (at == 0 || sample[at - 1] != '\r'))
            return false;
        if (sample[at] != '\r' || readU8(sample, at + 1) != '\n')
            original.push_back(sample[at]);
    }
    return original.size() < sample.size() && readsSoundly(original, order);
}

std::optional<std::string> intruder(std::string_view text) {
    if (text.starts_with('\033'))
        return "A PCL 5 command has been put into the stream, as a spooler or a filter may do.";
    if (text.starts_with("@PJL"))
        return "A line of PJL has been put into the stream, with no UEL before it.";
    if (startsWithHeader(asBytes(text)))
        return "A new stream starts here, so the one before it was cut short.";
    constexpr std::size_t enoughLetters = 12;
    if (text.size() >= enoughLetters && std::ranges::all_of(text.substr(0, enoughLetters), [](char letter) {
            return (letter >= ' ' && letter <= '~') || letter == '\r' || letter == '\n';
        }))
        return fmt::format("Text has been put into the stream: \"{}\".", printable(asBytes(text), 24));
    return std::nullopt;
}

} // namespace

std::optional<std::string> likelyCause(Bytes job, Offset previous, Offset fault, ByteOrder order,
                                       std::string_view error) {
    constexpr std::size_t lookAhead = 1 << 18;
    constexpr std::size_t glance = 64;
    Bytes sample = slice(job, previous, fault - previous + lookAhead);
    sample = sample.first(std::min(asText(sample).find(universalExit), sample.size()));
    // Every attribute has the byte F8, which UTF-8 never does.
    const Bytes start = slice(sample, 0, glance);
    if (std::ranges::count(start, tag::attribute) == 0 && start.size() > 8) {
        if (asText(start).find("\xC3\xB8") != std::string_view::npos || asText(start).starts_with("\xEF\xBF\xBD"))
            return "The job has been re-encoded as UTF-8, which made two or three bytes of each tag.";
        if (std::ranges::max(start) < 0x80 && (fault == previous || start.size() == glance))
            return "No byte here is above 127, so the job has passed through something that takes only 7-bit text.";
    }
    if (!readsSoundly(sample, order) && hasAddedReturns(sample, order))
        return "Line endings were converted: each LF has become CR LF, as happens when a job is sent in text mode.";
    if (error != "IllegalTag")
        return std::nullopt;
    if (auto cause = intruder(asText(slice(job, fault, glance))))
        return cause;
    Command before;
    readCommand(job.subspan(previous), order, before);
    if (before.data && previous < fault)
        return fmt::format("It follows the data of {}, so bytes were probably lost or added there, or its count of {} "
                           "is wrong.",
                           before.info().name, before.dataLength);
    return "Bytes were probably lost or changed on the way to the printer.";
}

Misfits brokenStreamsIn(Bytes sample) {
    constexpr std::string_view className = " HP-PCL XL";
    Misfits misfits;
    for (std::size_t at = asText(sample).find(className, 1); at != std::string_view::npos;) {
        const StreamHeader header = readHeader(sample.subspan(at - 1));
        const std::size_t start = at - 1 + header.length;
        if (!readsSoundly(sample.subspan(start), header.order) && misfits.count++ == 0)
            misfits.first = start;
        at = asText(sample).find(className, asText(sample).find(universalExit, at));
    }
    return misfits;
}

} // namespace pcl::xl
