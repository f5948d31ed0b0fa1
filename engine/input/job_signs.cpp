#include "engine/input/job_signs.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/input/archive/archive.h"
#include "engine/input/capture/capture.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

/// `text` follows an Esc.
bool isCommonSequence(std::string_view text) {
    constexpr std::string_view groups = "*b *c *g *l *o *p *r *t *v &a &b &d &f &k &l &n &s &u (s )s";
    const std::string_view group = scan::take(text, 2);
    if (group.size() < 2 || scan::contains(group, " ") || !scan::contains(groups, group))
        return false;
    scan::takeAnyOf(text, "+-");
    const bool hasValue = !scan::takeAnyOf(text, "0123456789.").empty();
    return hasValue && !text.empty() && text[0] >= '@' && text[0] <= 'z';
}

/// Whether rows follow as the parts of one long sequence, such as "12w", twelve bytes, "0v", with no Esc between them.
bool startsChainOfRows(std::string_view text) {
    constexpr int enough = 6;
    int rows = 0;
    for (int parts = 0; rows < enough && parts < 200; ++parts) {
        const std::uint64_t count = scan::takeNumber(text).value_or(0);
        const std::string_view letter = scan::take(text, 1);
        if (letter.empty() || !scan::contains("vwym", letter))
            return false;
        if (count > 0 && scan::contains("vw", letter))
            rows += scan::take(text, count).empty() ? 0 : 1;
    }
    return rows == enough;
}

/// Whether there is a transfer, or the end of a raster.
bool hasRasterCommand(std::string_view text) {
    for (auto at = text.find("\033*"); at != std::string_view::npos; at = text.find("\033*", at + 1)) {
        std::string_view command = text.substr(at + 2, 12);
        if (command.starts_with("rB") || command.starts_with("rC") || command.starts_with("rbC") ||
            (scan::takePrefix(command, "b") && scan::takeNumber(command) && command.starts_with('W')))
            return true;
    }
    return false;
}

} // namespace

bool startsWithPclSequence(std::string_view text) {
    if (text.size() < 3 || text[0] != '\033')
        return text == "\033E";
    const bool hasGroup = scan::contains("&*()", text.substr(1, 1)) && text[2] >= 'a' && text[2] <= 'z';
    const bool hasValue = scan::contains("%()", text.substr(1, 1)) && scan::contains("-0123456789", text.substr(2, 1));
    return hasGroup || hasValue || text[1] == 'E';
}

bool hasTraceOfPcl(Bytes bytes) {
    constexpr std::size_t nearby = std::size_t{16} * 1024;
    const std::string_view tail = asText(bytes.last(std::min(bytes.size(), nearby)));
    const std::string_view ending = tail.substr(tail.size() - std::min<std::size_t>(tail.size(), 64));
    if (hasPclCommands(bytes) || hasRasterCommand(asText(slice(bytes, 0, limits::mebibyte))) ||
        hasRasterCommand(tail) || scan::contains(ending, "\f\033E") || ending.ends_with("\033E"))
        return true;
    const std::string_view head = asText(slice(bytes, 0, nearby));
    std::string narrow(head);
    std::erase(narrow, '\0');
    int bareSequences = 0;
    for (std::size_t at = 0; at < head.size(); ++at) {
        if (head[at] >= '1' && head[at] <= '9' && startsChainOfRows(head.substr(at)))
            return true;
        bareSequences += at < narrow.size() && isCommonSequence(std::string_view(narrow).substr(at, 16)) ? 1 : 0;
    }
    return bareSequences >= 3;
}

bool hasPclCommands(Bytes bytes) {
    constexpr int enough = 3;
    const std::string_view text = asText(slice(bytes, 0, limits::mebibyte));
    int found = 0;
    for (auto at = text.find('\033'); at != std::string_view::npos && found < enough; at = text.find('\033', at + 1))
        found += isCommonSequence(text.substr(at + 1, 16)) ? 1 : 0;
    return found == enough;
}

bool isBinary(Bytes bytes) {
    // Random bytes have one such in 13. Text has a stray one at most, and NULs only as padding.
    const Bytes head = slice(bytes, 0, std::size_t{64} * 1024);
    const auto controls = std::ranges::count_if(head, [](std::uint8_t byte) {
        return (byte >= 1 && byte <= 6) || (byte >= 0x10 && byte < ' ' && byte != 0x1B);
    });
    return controls >= 4 && controls * 40 > std::ssize(head) - std::ranges::count(head, 0);
}

bool opensJob(Bytes bytes) {
    std::string_view text = asText(bytes);
    scan::takeAnyOf(text, scan::jobFiller);
    // Some drivers first end the raster that an earlier job may have left open.
    const std::string_view head = text.substr(0, text.starts_with('\033') ? 32 : 0);
    return scan::contains(head, "\033E") || scan::contains(head, universalExit) || startsWithAnyCase(text, "@PJL");
}

bool closesJob(Bytes bytes) {
    constexpr std::array<std::string_view, 8> endings{universalExit, "\033E",   "\f",       "\033&l0H",
                                                      "\033*rB",     "\033*rC", "\033*rbC", "%%EOF"};
    std::string_view text = asText(bytes);
    text = text.substr(0, text.find_last_not_of(scan::jobFiller) + 1);
    const std::string tail = upperCase(text.substr(text.size() - std::min<std::size_t>(text.size(), 256)));
    return scan::contains(tail, "@PJL EOJ") || scan::contains(tail, "@PJL RESET") ||
           std::ranges::any_of(endings, [&](std::string_view ending) { return text.ends_with(ending); });
}

bool isContainer(Bytes bytes) {
    return !compressionOf(bytes).empty() || isArchive(bytes) || isCapture(bytes);
}

bool isPrinterReply(Bytes bytes) {
    constexpr std::array<std::string_view, 6> openings{"@PJL USTATUS ", "@PJL INFO ",     "@PJL ECHO",
                                                       "@PJL INQUIRE ", "@PJL DINQUIRE ", "HTTP/1."};
    return std::ranges::any_of(openings, [&](std::string_view opening) { return asText(bytes).starts_with(opening); });
}

} // namespace pcl
