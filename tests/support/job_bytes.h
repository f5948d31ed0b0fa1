#pragma once

#include <cstdint>
#include <string>

namespace pcl::test {

// Bytes are kept in strings, which join easily. The fuzzer uses these too, so they need no Qt.

/// Bytes from pairs of hex digits, with any spaces between them.
inline std::string hex(std::string_view text) {
    std::string digits(text);
    std::erase(digits, ' ');
    std::string bytes;
    for (std::size_t at = 0; at < digits.size(); at += 2)
        bytes += static_cast<char>(std::stoi(digits.substr(at, 2), nullptr, 16));
    return bytes;
}

inline std::string lowFirst(std::uint64_t value, int size = 2) {
    std::string bytes;
    for (; size > 0; --size, value >>= 8)
        bytes += static_cast<char>(value);
    return bytes;
}

inline std::string highFirst(std::uint64_t value, int size = 2) {
    const std::string bytes = lowFirst(value, size);
    return {bytes.rbegin(), bytes.rend()};
}

inline std::string repeated(std::size_t count, std::string_view bytes) {
    std::string all;
    while (count-- > 0)
        all += bytes;
    return all;
}

/// A command with binary data, such as `withData("\033)s", header, 'W')`.
inline std::string withData(const std::string& start, const std::string& data, char letter = 'W') {
    return start + std::to_string(data.size()) + letter + data;
}

/// `Esc*b#W`, or with `V` the transfer of a plane, from hex digits.
inline std::string transfer(std::string_view digits, char letter = 'W') {
    return withData("\033*b", hex(digits), letter);
}

} // namespace pcl::test
