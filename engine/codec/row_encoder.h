#pragma once

#include "engine/base/bytes.h"

#include <array>

namespace pcl {

inline constexpr std::array encodableMethods{0, 1, 2, 3, 9};

/// Replaces `encoded` with `row` in one of the encodable methods. Bytes past the end of `row` or `seed` are zero.
void encodeRow(int number, Bytes row, Bytes seed, Buffer& encoded);

} // namespace pcl
