#pragma once

#include "engine/base/bytes.h"

#include <random>

namespace pcl::test {

/// A row that has runs, noise and stretches of `seed`, short and long, in units of `unit` bytes.
Buffer rowAfter(Bytes seed, std::size_t unit, std::mt19937& random);

/// Encodes a row of method 0, 1, 2, 3, 9 or 10, choosing at random among the opcodes that would do.
Buffer encodeAnyhow(int number, Bytes row, Bytes seed, std::mt19937& random);

} // namespace pcl::test
