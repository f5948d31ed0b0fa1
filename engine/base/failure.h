#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>

namespace pcl {

/// Work that cannot be done at all, such as a file that cannot be read. The message is for the user.
class Failure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown by long work whose `Progress` asked it to stop.
class Cancelled : public Failure {
public:
    Cancelled() : Failure("cancelled") {}
};

/// Told now and then how far long work has come. Returning false cancels the work.
using Progress = std::function<bool(std::uint64_t done, std::uint64_t total)>;

inline void reportProgress(const Progress& progress, std::uint64_t done, std::uint64_t total) {
    if (progress && !progress(done, total))
        throw Cancelled();
}

} // namespace pcl
