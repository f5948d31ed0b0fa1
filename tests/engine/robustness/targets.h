#pragma once

#include "engine/base/bytes.h"

#include <random>
#include <string>

/// Ways to feed arbitrary bytes to each part of the engine. The mutation test and the fuzzers share them.
namespace pcl::test {

struct Target {
    std::string_view name;
    /// Throws std::logic_error when the engine breaks one of its promises.
    void (*run)(Bytes input);
    /// Sound inputs to start from.
    std::vector<std::string> (*seeds)();
    void (*extend)(std::string&, std::mt19937&) = nullptr; ///< Adds something well-formed to an input.
};

std::span<const Target> targets();

} // namespace pcl::test
