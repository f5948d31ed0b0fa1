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
    constexpr std::string_view groups = "*b *c *g *l *o *p *r *t *v &a &b &d &f &k &l &n &s &u (s )s ";
    const std::string group = std::string(scan::take(text, 2)) + ' ';
    if (group.size() < 3 || groups.find(group) % 3 != 0 || !scan::contains(groups, group))
        return false;
    scan::takeAnyOf(text, "+-");
    const bool hasValue = !scan::takeAnyOf(text, "0123456789.").empty();
    return hasValue && !text.empty() && text[0] >= '@' && text[0] <= 'z';
}

} // namespace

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
