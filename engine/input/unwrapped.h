#pragma once

#include "engine/base/problem.h"
#include "engine/base/text.h"

#include <memory>

namespace pcl {

/// What came out of one container.
struct Unwrapped {
    Bytes bytes;
    std::shared_ptr<const void> storage; ///< Keeps `bytes` alive.
    std::vector<Problem> problems;       ///< With offsets in `bytes`.
};

inline Unwrapped holding(Buffer bytes, std::vector<Problem> problems = {}) {
    const auto storage = std::make_shared<const Buffer>(std::move(bytes));
    return {*storage, storage, std::move(problems)};
}

/// Says that a job stops after `size` bytes because it may take no more memory.
inline Problem sizeLimitProblem(std::uint64_t size) {
    return {ProblemId::LimitExceeded, size, 0,
            "The job is past the limit on decompressed size. Only its first " + sizeText(size) + " are read."};
}

} // namespace pcl
