#pragma once

#include "engine/base/bytes.h"

#include <functional>

namespace pcl {

inline std::size_t hashOf(Bytes bytes) {
    return std::hash<std::string_view>()(asText(bytes));
}

/// A hash of both, in which their order counts.
constexpr std::size_t mixedHash(std::size_t hash, std::size_t more) {
    return (hash ^ more) * 0x100000001B3U + 0x9E3779B9U;
}

} // namespace pcl
