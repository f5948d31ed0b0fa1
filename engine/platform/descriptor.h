#pragma once

#include "engine/base/bytes.h"

#include <optional>
#include <utility>

namespace pcl {

/// Owns an open file, pipe or socket. Calls that fail leave the reason in `errno`, for `throwSystemFailure`.
class Descriptor {
public:
    Descriptor() = default;
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept;
    ~Descriptor() { close(); }

    int number() const { return number_; }
    bool isOpen() const { return number_ >= 0; }

    /// Whether a read would return at once.
    bool hasInput() const;
    /// The same, after a wait that is brief, so that the caller can look for a request to stop.
    bool awaitInput() const;
    /// How many bytes came: 0 at the end, and nothing on failure.
    std::optional<std::size_t> readSome(MutableBytes into) const;
    bool writeAll(Bytes bytes) const;
    bool close();

private:
    int number_ = -1;
};

/// Waits briefly until one of them has input.
bool awaitAnyInput(const std::vector<const Descriptor*>& descriptors);

/// Throws a Failure such as "cannot read job.pcl: Permission denied", with the reason from `errno`.
[[noreturn]] void throwSystemFailure(std::string_view action, std::string_view subject);

} // namespace pcl
