#pragma once

#include <cstdint>

namespace pcl {

/// A run-length code of ITU-T T.4. One of 64 pixels or more is a make-up code: another code follows it.
struct CcittRun {
    std::uint16_t pixels = 0;
    std::uint8_t bits = 0; ///< 0 when there is no such code.
};

constexpr int longestCcittCode = 13;

/// The code that starts the next `longestCcittCode` bits.
CcittRun ccittRun(bool isBlack, std::uint32_t nextBits);

} // namespace pcl
