#pragma once

#include "engine/base/bitmap.h"

namespace pcl {

/// How dark each line of a picture is in all.
using Profile = std::vector<float>;

/// A picture with a byte for each pixel: 0 for white paper, up to 255 for black.
class Darkness {
public:
    explicit Darkness(const Bitmap& picture);

    const Profile& rows() const { return rows_; }
    const Profile& columns() const { return columns_; }
    /// Holds all ink.
    Area inked() const { return inked_; }
    /// The first column with ink in a row.
    int firstInk(int y) const { return spans_[y].first; }

    /// How much ink the two have in the same places, with the other's corner at `x`, `y`.
    std::uint64_t overlap(const Darkness& other, int x, int y) const;

private:
    const std::uint8_t* row(int y) const { return &levels_[static_cast<std::size_t>(y) * columns_.size()]; }

    Buffer levels_;
    Profile rows_;
    Profile columns_;
    std::vector<std::pair<int, int>> spans_; ///< Of each row's ink.
    Area inked_;
};

} // namespace pcl
