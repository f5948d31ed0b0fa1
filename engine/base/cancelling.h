#pragma once

#include "engine/base/failure.h"

namespace pcl {

/// While it lives, work on this thread asks `cancelled` often, also in the middle of a page, and throws Cancelled
/// once that or the scope around it says yes.
class CancelScope {
public:
    explicit CancelScope(std::function<bool()> cancelled);
    /// Asks by telling `progress` how far the work is. It and `done` must outlive the scope.
    CancelScope(const Progress& progress, const std::uint64_t& done, std::uint64_t total);
    CancelScope(const CancelScope&) = delete;
    CancelScope& operator=(const CancelScope&) = delete;
    ~CancelScope();

    /// For loops that a job can make long.
    static void check();

private:
    std::function<bool()> cancelled_;
    const CancelScope* outer_;
};

} // namespace pcl
