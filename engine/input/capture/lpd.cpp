// RFC 1179, "Line Printer Daemon Protocol".

#include "engine/input/capture/lpd.h"

#include "engine/base/text.h"
#include "engine/input/scanning.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// Such as "\3" "2950 dfA001host".
bool announcesFile(std::string_view line) {
    return (scan::takePrefix(line, "\2") || scan::takePrefix(line, "\3")) && scan::takeNumber(line) &&
           (line.starts_with(" cf") || line.starts_with(" df"));
}

} // namespace

bool isLpd(Bytes stream) {
    std::string_view head = asText(slice(stream, 0, 256));
    if (head.empty() || head[0] < 1 || head[0] > 5 || !scan::contains(head, "\n"))
        return false;
    const std::string_view queue = scan::takeLine(head).substr(1);
    const bool printableQueue = std::ranges::all_of(queue, [](std::uint8_t c) { return c >= ' '; });
    return printableQueue && (readU8(asBytes(head), 0) <= 3 || announcesFile(asText(slice(stream, 0, 256))));
}

bool startsLpdJob(Bytes stream) {
    std::string_view head = asText(slice(stream, 0, 512));
    return scan::takeLine(head).starts_with('\2') && announcesFile(head);
}

std::vector<CapturedStream> lpdDocuments(const CapturedStream& stream) {
    constexpr std::string_view receiveJob = "\x02";
    constexpr std::string_view abortJob = "\x01";
    constexpr std::string_view controlFile = "\x02";
    constexpr std::string_view dataFile = "\x03";
    // A client that does not know the size sends 0, or as Windows does, a size that no job has.
    constexpr std::uint64_t unknownSize = 2'000'000'000;

    std::vector<CapturedStream> documents;
    std::string_view rest = asText(stream.bytes);
    // A capture that began late may lack the line that names the queue.
    if (!announcesFile(rest) && !scan::takeLine(rest).starts_with(receiveJob))
        return documents;
    while (!rest.empty()) {
        const std::string_view unread = rest;
        std::string_view line = scan::takeLine(rest);
        const std::string_view command = scan::take(line, 1);
        if (command == abortJob)
            continue;
        const auto size = scan::takeNumber(line);
        if (!size || (command != controlFile && command != dataFile)) {
            documents.push_back({stream.description, "LPD"});
            documents.back().append(stream, unread);
            documents.back().damage = "An LPD command cannot be read. What follows it is shown as it was sent.";
            break;
        }
        const bool untilClosed = command == dataFile && (*size == 0 || *size >= unknownSize);
        const std::string_view file = scan::take(rest, untilClosed && *size == 0 ? rest.size() : *size);
        scan::takeAnyOf(rest, std::string_view("\0", 1));
        if (command != dataFile)
            continue;
        documents.push_back({fmt::format("{}, {}", stream.description, printable(asBytes(trimmed(line)), 40)), "LPD"});
        documents.back().append(stream, file);
        if (untilClosed)
            documents.back().end = stream.end;
        if (!untilClosed && file.size() < *size)
            documents.back().damage =
                fmt::format("LPD announced {}, and the capture ends after {}.", counted(*size, "byte"), file.size());
    }
    return documents;
}

} // namespace pcl
