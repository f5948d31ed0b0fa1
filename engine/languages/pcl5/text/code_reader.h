#pragma once

#include <cstdint>
#include <optional>

namespace pcl::pcl5 {

/// Joins the bytes of text into character codes, by a method of `Esc&t#P`.
class CodeReader {
public:
    CodeReader() = default;
    explicit CodeReader(int method) : method_(method) {}

    int method() const { return method_; }
    bool alwaysOneByte() const { return method_ < 2; }
    bool alwaysTwoBytes() const { return method_ == 2; }
    /// Whether the next byte is the second half of a character, even if it looks like a control code.
    bool awaitsAnyByte() const { return alwaysTwoBytes() && missing_ > 0 && code_ != 0; }
    void dropUnfinished() { missing_ = 0; }

    /// The code that this byte completes, if any.
    std::optional<std::uint32_t> read(std::uint8_t byte) { return alwaysOneByte() ? byte : readWide(byte); }

private:
    std::optional<std::uint32_t> readWide(std::uint8_t byte);
    std::optional<std::uint32_t> readUtf8(std::uint8_t byte);
    bool startsPair(std::uint8_t byte) const;

    int method_ = 0;
    int missing_ = 0;
    std::uint32_t code_ = 0;
};

} // namespace pcl::pcl5
