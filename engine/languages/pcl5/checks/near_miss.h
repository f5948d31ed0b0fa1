#pragma once

#include <string>
#include <vector>

namespace pcl::pcl5::checks {

/// The ways in which people mistype a sequence, a bit for each.
namespace slip {
constexpr unsigned lookAlike = 1U << 0;
constexpr unsigned lowerCaseEnd = 1U << 1;
constexpr unsigned upperCaseInside = 1U << 2;
constexpr unsigned space = 1U << 3;
constexpr unsigned leftOut = 1U << 4;
constexpr unsigned noEscape = 1U << 5; ///< A second sequence has none of its own.
} // namespace slip

/// A sound sequence that some bytes may have been meant as.
struct Reading {
    std::string sequence;           ///< With its Esc.
    std::size_t used = 0;           ///< How many of the bytes it stands for.
    unsigned slips = 0;             ///< None where the bytes are sound as they are.
    int changes = 0;                ///< Characters that were replaced or put in.
    std::vector<std::string> names; ///< Of its commands.
};

/// Tries the near misses of what follows an Esc against the table of commands. It gives the likeliest reading, or
/// several where they are equally likely.
std::vector<Reading> readingsOf(std::string_view afterEscape);

/// A sequence as people write it, with "Esc" for each.
std::string spelt(std::string_view sequence);

/// A sentence on each kind of slip.
std::string slipWords(unsigned slips);

} // namespace pcl::pcl5::checks
