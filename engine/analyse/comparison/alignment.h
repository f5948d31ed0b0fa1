#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace pcl {

/// Pairs of places at which two lists have the same key, rising in both: as many as can be, by Myers's algorithm.
/// Lists that differ in thousands of places are aligned a stretch at a time.
std::vector<std::pair<std::size_t, std::size_t>> commonPlaces(std::span<const std::size_t> a,
                                                              std::span<const std::size_t> b);

} // namespace pcl
