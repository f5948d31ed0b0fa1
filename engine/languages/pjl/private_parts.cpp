// Each maker has variables of its own for names, and drivers put quotes inside quotes. So lines are read more loosely
// here than a printer reads them, and any string is private unless it is known to choose something.

#include "engine/languages/pjl/private_parts.h"

#include "engine/base/text.h"

namespace pcl::pjl {
namespace {

constexpr std::string_view lineBlanks = " \t";

bool hasAnyPart(std::string_view name, std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [&](std::string_view part) { return name.find(part) != std::string_view::npos; });
}

bool isPrivateOption(std::string_view name, std::string_view value, bool quoted) {
    if (hasAnyPart(name, {"MEDIA", "PAPER", "TRAY", "OUTBIN", "LANGUAGE", "ASCIIHEX", "SYMSET", "RESOLUTION"}) ||
        std::ranges::count(std::array{"ON", "OFF", "YES", "NO", "TRUE", "FALSE"}, upperCase(value)) > 0)
        return false;
    return quoted || name.ends_with("PIN") || name.ends_with("KEY") ||
           hasAnyPart(name, {"NAME", "USER", "OWNER", "HOST", "COMPUTER", "DOMAIN", "ADDR", "LOGIN", "PASS", "ACCT",
                             "ACCOUNT", "DEPT", "MAIL", "PHONE", "FAXTEL", "TITLE", "AUTHOR", "JOBATTR", "DISPLAY"});
}

/// Whether blanks and `NAME =` come next.
bool startsOption(std::string_view rest) {
    constexpr std::size_t longestName = 64;
    rest = rest.substr(0, longestName);
    const std::string_view name = trimmed(rest.substr(0, rest.find('=')));
    return rest.find_first_of(lineBlanks) == 0 && rest.find('=') != std::string_view::npos && !name.empty() &&
           name.find_first_of(" \t\"") == std::string_view::npos;
}

/// The length of the value that `rest` starts with, after its opening quote if it has one.
std::size_t valueLength(std::string_view rest, bool quoted) {
    for (std::size_t at = 0; at < rest.size(); ++at) {
        const std::string_view after = rest.substr(at + (quoted ? 1 : 0));
        if ((!quoted || rest[at] == '"') && (after.empty() || startsOption(after)))
            return at;
    }
    return rest.size();
}

/// Some variables hold a pair, such as `JobAcct1=name`, whose first half says what the second is.
std::size_t tagLength(std::string_view name, std::string_view value) {
    const std::size_t end = value.find_first_of("=: ");
    return (name == "JOBATTR" || name == "DATA") && end != std::string_view::npos && value[end] != ' ' ? end + 1 : 0;
}

} // namespace

std::vector<PrivatePart> namesInLine(Bytes line, Offset offset) {
    std::vector<PrivatePart> parts;
    const auto add = [&](std::string_view label, std::string_view text) {
        parts.push_back({.label = "PJL " + printable(asBytes(label), 40),
                         .offset = offset + (text.data() - asText(line).data()),
                         .length = text.size()});
    };
    std::string_view rest = trimmed(asText(slice(line, 4)));
    const std::string verb = upperCase(rest.substr(0, rest.find_first_of(" \t=:")));
    if (verb.starts_with("FS") || verb == "ENTER" || rest.empty())
        return parts;
    if (verb == "COMMENT" || verb == "ECHO") {
        add(verb, rest.substr(std::min(rest.find_first_not_of(" \t=", verb.size()), rest.size())));
        return parts;
    }
    for (std::size_t sign = 0; (sign = rest.find_first_of("=\"")) != std::string_view::npos;) {
        const std::string_view before = trimmed(rest.substr(0, sign));
        const std::string name = upperCase(before.substr(before.find_last_of(lineBlanks) + 1));
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t=", sign), rest.size()));
        const bool quoted = rest.starts_with('"');
        rest.remove_prefix(quoted ? 1 : 0);
        const std::string_view value = rest.substr(0, valueLength(rest, quoted));
        rest.remove_prefix(std::min(value.size() + 1, rest.size()));
        if (isPrivateOption(name, value, quoted))
            add(verb == "SET" || verb == name ? name : std::string(verb).append(" ").append(name),
                value.substr(tagLength(name, value)));
    }
    return parts;
}

std::vector<PrivatePart> namesInForeign(Bytes stretch, Offset offset) {
    const std::string_view text = asText(stretch);
    std::vector<PrivatePart> parts;
    for (const std::string_view start : {"@PJL ", "%%Title:", "%%For:", "%%Routing:"}) {
        for (std::size_t at = 0; (at = text.find(start, at)) != std::string_view::npos;) {
            const Bytes rest = stretch.subspan(at);
            const Bytes line(rest.begin(), std::ranges::find_if(rest, [](std::uint8_t byte) { return byte < ' '; }));
            if (start.starts_with('@'))
                std::ranges::move(namesInLine(line, offset + at), std::back_inserter(parts));
            else
                parts.push_back({.label = std::string(start.substr(0, start.size() - 1)),
                                 .offset = offset + at + start.size(),
                                 .length = line.size() - start.size()});
            at += line.size();
        }
    }
    return parts;
}

} // namespace pcl::pjl
