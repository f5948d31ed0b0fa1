#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

/// Small steps through text. Each `take` removes what it gives from the front of `text`.
namespace pcl::scan {

constexpr std::string_view blanks = " \t";
/// What spoolers put round jobs: NULs, white space, Ctrl-D and Ctrl-Z.
constexpr std::string_view jobFiller{"\0\r\n\t \x04\x1A", 7};
constexpr std::string_view hexDigits = "0123456789abcdefABCDEF";

inline std::string_view take(std::string_view& text, std::size_t count) {
    const std::string_view taken = text.substr(0, count);
    text.remove_prefix(taken.size());
    return taken;
}

inline std::string_view takeAnyOf(std::string_view& text, std::string_view characters) {
    return take(text, text.find_first_not_of(characters));
}

inline bool takePrefix(std::string_view& text, std::string_view prefix) {
    return text.starts_with(prefix) && !take(text, prefix.size()).empty();
}

/// A line without its LF or CR LF.
inline std::string_view takeLine(std::string_view& text) {
    std::string_view line = take(text, text.find('\n'));
    take(text, 1);
    while (line.ends_with('\r'))
        line.remove_suffix(1);
    return line;
}

inline std::optional<std::uint64_t> takeNumber(std::string_view& text, int base = 10) {
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    take(text, end - text.data());
    return error == std::errc() ? std::optional(value) : std::nullopt;
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

} // namespace pcl::scan
