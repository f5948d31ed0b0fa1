#include "engine/base/typed_bytes.h"

#include "engine/base/failure.h"
#include "engine/base/text.h"

namespace pcl {
namespace {

std::uint8_t hexPair(std::string_view text, std::size_t at) {
    const std::string_view pair = text.substr(std::min(at, text.size()), 2);
    const std::optional<std::uint8_t> byte = parseWhole<std::uint8_t>(pair, 16);
    if (pair.size() < 2 || !byte)
        throw Failure("\"" + displayable(pair) + "\" is not a byte; write two hex digits for each, as in 1B 2A");
    return *byte;
}

Buffer fromHex(std::string_view text) {
    Buffer bytes;
    for (std::size_t at = 0; (at = text.find_first_not_of(" ,\t\n", at)) != std::string_view::npos; at += 2) {
        at += startsWithAnyCase(text.substr(at), "0X") ? 2 : 0;
        bytes.push_back(hexPair(text, at));
    }
    return bytes;
}

Buffer unescaped(std::string_view text) {
    constexpr std::string_view letters = "ernft\\";
    constexpr std::string_view meanings = "\033\r\n\f\t\\";
    Buffer bytes;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char next = at + 1 < text.size() ? text[at + 1] : '\0';
        if (text[at] != '\\') {
            bytes.push_back(text[at]);
        } else if (next == 'x') {
            bytes.push_back(hexPair(text, at + 2));
            at += 3;
        } else if (letters.find(next) != std::string_view::npos) {
            bytes.push_back(meanings[letters.find(text[++at])]);
        } else {
            throw Failure(R"(after a backslash comes e, r, n, f, t, xNN or another backslash)");
        }
    }
    return bytes;
}

} // namespace

Buffer typedBytes(std::string_view text, bool hex) {
    Buffer bytes = hex ? fromHex(text) : unescaped(text);
    if (bytes.empty())
        throw Failure("no bytes are given");
    return bytes;
}

std::string asTypedText(Bytes bytes) {
    std::string text;
    for (const std::uint8_t byte : bytes)
        text += byte == '\\' ? "\\\\" : printable({&byte, 1});
    return text;
}

} // namespace pcl
