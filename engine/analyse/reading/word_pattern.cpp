#include "engine/analyse/reading/word_pattern.h"

#include "engine/base/cancelling.h"
#include "engine/base/failure.h"

#include <utf8proc.h>

namespace pcl {
namespace {

/// Appends what a character is compared by, which may be several keys or none.
void appendKeys(std::u32string& keys, char32_t character) {
    constexpr std::size_t longestDecomposition = 18;
    constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                                                            UTF8PROC_STRIPMARK | UTF8PROC_LUMP);
    if (character >= 0x201C && character <= 0x201F) {
        keys += U'"';
        return;
    }
    std::array<utf8proc_int32_t, longestDecomposition> parts{};
    const utf8proc_ssize_t count =
        utf8proc_decompose_char(static_cast<utf8proc_int32_t>(character), parts.data(), parts.size(), options, nullptr);
    for (utf8proc_ssize_t part = 0; part < std::min(count, std::ssize(parts)); ++part)
        keys += static_cast<char32_t>(parts[part]);
}

/// The end of the pattern's match from `at`, if it has one.
std::optional<std::size_t> matchEnd(std::u32string_view keys, std::size_t at, std::u32string_view pattern) {
    for (std::size_t next = 0; next < pattern.size(); ++next) {
        const char32_t wanted = pattern[next];
        const bool inWord = next > 0 && wanted != U' ';
        if (inWord && wanted != U'-' && keys.substr(at, 2) == U"-\n")
            at += 2;
        else if (inWord && keys.substr(at - 1, 2) == U"-\n")
            ++at;
        if (at >= keys.size() || (keys[at] == U'\n' ? U' ' : keys[at]) != wanted)
            return std::nullopt;
        ++at;
    }
    return at;
}

} // namespace

WordPattern::WordPattern(std::string_view text) {
    for (Bytes rest = asBytes(text); !rest.empty();) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t length = utf8proc_iterate(rest.data(), std::ssize(rest), &character);
        if (length <= 0)
            throw Failure("the words to search for are not UTF-8");
        rest = rest.subspan(length);
        appendKeys(keys_, character < ' ' ? U' ' : static_cast<char32_t>(character));
    }
    const auto repeats = std::ranges::unique(keys_, [](char32_t a, char32_t b) { return a == U' ' && b == U' '; });
    keys_.erase(repeats.begin(), repeats.end());
    keys_.erase(keys_.find_last_not_of(U' ') + 1);
    keys_.erase(0, keys_.find_first_not_of(U' '));
}

std::vector<TextRange> WordPattern::findIn(const PageText& text) const {
    std::u32string keys;
    std::vector<std::size_t> letterOfKey;
    for (std::size_t letter = 0; letter < text.letters().size() && !empty(); ++letter) {
        appendKeys(keys, text.letters()[letter].character);
        letterOfKey.resize(keys.size(), letter);
    }
    std::vector<TextRange> found;
    for (std::size_t at = keys.find(keys_[0]); at != std::u32string::npos;) {
        CancelScope::check();
        const std::optional<std::size_t> end = matchEnd(keys, at, keys_);
        if (end)
            found.push_back({letterOfKey[at], letterOfKey[*end - 1] + 1});
        at = keys.find(keys_[0], end.value_or(at + 1));
    }
    return found;
}

} // namespace pcl
