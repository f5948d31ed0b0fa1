// Epson's "ESC/P Reference Manual".

#include "engine/input/escp.h"

#include "engine/input/job_signs.h"
#include "engine/input/scanning.h"

namespace pcl {
namespace {

/// Whether Epson's reset or bit image comes before anything that only PCL has.
bool opensAsEscP(std::string_view head) {
    bool found = false;
    head = head.substr(0, 64);
    for (auto at = head.find('\033'); at != std::string_view::npos; at = head.find('\033', at + 1)) {
        const std::string_view command = head.substr(at);
        if (command.size() > 2 && command[1] == '*' && readU8(asBytes(command), 2) <= 40)
            return true;
        // Esc E is bold in ESC/P, and Esc ( takes letters of either case.
        const bool shared = command.starts_with("\033E") || command.starts_with("\033(");
        if (startsWithPclSequence(command) && !(found && shared))
            return false;
        found = found || command.starts_with("\033@") || command.starts_with({"\033(R\x08\0", 5});
    }
    return found;
}

/// The size of the command that `text` starts with, or 0 if it is none of ESC/P.
std::size_t escPCommandSize(std::string_view text) {
    const auto byteAt = [&](std::size_t at) -> std::size_t { return readU8(asBytes(text), at); };
    const auto countAt = [&](std::size_t at) { return byteAt(at) + 256 * byteAt(at + 1); };
    const std::string_view letter = text.substr(1, 1);
    if (letter.empty())
        return 0;
    if (scan::contains("@012456789<EFGHMOPTg\x0E\x0F", letter))
        return 2;
    if (scan::contains("!+-3ACJNQRSUWajklprtwx ", letter))
        return 3;
    if (scan::contains("$\\", letter))
        return 4;
    if (scan::contains("KLYZ", letter))
        return byteAt(3) < ' ' ? 4 + countAt(2) : 0;
    if (letter == "*")
        return byteAt(2) <= 73 && byteAt(4) < ' ' ? 5 + countAt(3) * (byteAt(2) < 32 ? 1 : byteAt(2) < 64 ? 3 : 6) : 0;
    if (letter == "(")
        return byteAt(2) >= '-' && byteAt(3) < ' ' && byteAt(4) == 0 ? 5 + countAt(3) : 0;
    if (letter == "B" || letter == "D") // Tab stops, up to a NUL.
        return text.substr(0, 36).find('\0') + 1;
    return 0;
}

/// Whether the start parses as ESC/P, with several commands that PCL does not have.
bool readsAsEscP(std::string_view text) {
    constexpr int enough = 4;
    int found = 0;
    while (found < enough) {
        const std::string_view between = scan::take(text, text.find('\033'));
        if (isBinary(asBytes(between)) || (found == 0 && between.size() > 256))
            return false;
        if (text.empty())
            return found >= 2;
        const std::size_t size = escPCommandSize(text);
        if (size == 0)
            return found >= 2 && text.starts_with("\033.");
        const bool isPclToo = scan::contains("12459EYZ", text.substr(1, 1));
        const bool isBitImage = size > 16;
        found += isPclToo ? 0 : isBitImage ? 2 : 1;
        scan::take(text, size);
    }
    return true;
}

} // namespace

bool isEscP(std::string_view head) {
    // In the raster of a PCL job that has lost its start, any two bytes can turn up.
    return (opensAsEscP(head) || (!head.starts_with("\033E") && readsAsEscP(head))) && !hasPclCommands(asBytes(head));
}

} // namespace pcl
