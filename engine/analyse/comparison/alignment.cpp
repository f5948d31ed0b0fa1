#include "engine/analyse/comparison/alignment.h"

#include <algorithm>

namespace pcl {
namespace {

using Keys = std::span<const std::size_t>;
using Places = std::vector<std::pair<std::size_t, std::size_t>>;

/// Finds the path with the fewest edits, or the one that gets farthest with as many as it may try.
class PathFinder {
public:
    PathFinder(Keys a, Keys b) : a_(a), b_(b) {}

    /// Appends the path's matches, moved by `from`, and returns where the path ends.
    std::pair<std::size_t, std::size_t> align(std::pair<std::size_t, std::size_t> from, Places& places) {
        constexpr std::ptrdiff_t mostEdits = 1000;
        std::ptrdiff_t best = 0;
        for (std::ptrdiff_t edits = 0; edits <= mostEdits; ++edits) {
            best = extend(edits);
            if (reach(edits, best) == std::ssize(a_) && reach(edits, best) - best == std::ssize(b_))
                break;
        }
        const std::size_t first = places.size();
        const std::ptrdiff_t end = reach(std::ssize(reaches_) - 1, best);
        for (std::ptrdiff_t edits = std::ssize(reaches_) - 1, diagonal = best; edits >= 0; --edits) {
            const auto [start, previous] = origin(edits, diagonal);
            for (std::ptrdiff_t x = reach(edits, diagonal) - 1; x >= start; --x)
                places.emplace_back(from.first + x, from.second + x - diagonal);
            diagonal = previous;
        }
        std::reverse(places.begin() + static_cast<std::ptrdiff_t>(first), places.end());
        return {from.first + end, from.second + end - best};
    }

private:
    static constexpr std::ptrdiff_t unreached = -2;

    /// How far into `a` a path of so many edits gets on the diagonal x - y.
    std::ptrdiff_t reach(std::ptrdiff_t edits, std::ptrdiff_t diagonal) const {
        return std::abs(diagonal) > edits ? unreached : reaches_[edits][(diagonal + edits) / 2];
    }

    /// Where the last edit of that path lands, and the diagonal that it comes from.
    std::pair<std::ptrdiff_t, std::ptrdiff_t> origin(std::ptrdiff_t edits, std::ptrdiff_t diagonal) const {
        if (edits == 0)
            return {0, 0};
        const auto inside = [&](std::ptrdiff_t x) {
            return x >= 0 && x <= std::ssize(a_) && x - diagonal <= std::ssize(b_) ? x : unreached;
        };
        return std::max(std::pair(inside(reach(edits - 1, diagonal + 1)), diagonal + 1),
                        std::pair(inside(reach(edits - 1, diagonal - 1) + 1), diagonal - 1));
    }

    /// Adds the paths of one more edit, and returns the diagonal of the one that gets farthest.
    std::ptrdiff_t extend(std::ptrdiff_t edits) {
        std::vector<std::ptrdiff_t> reaches;
        std::pair<std::ptrdiff_t, std::ptrdiff_t> farthest{-1, 0};
        for (std::ptrdiff_t diagonal = -edits; diagonal <= edits; diagonal += 2) {
            std::ptrdiff_t x = origin(edits, diagonal).first;
            while (x >= 0 && x < std::ssize(a_) && x - diagonal < std::ssize(b_) && a_[x] == b_[x - diagonal])
                ++x;
            reaches.push_back(x);
            if (x >= 0 && 2 * x - diagonal > farthest.first)
                farthest = {2 * x - diagonal, diagonal};
        }
        reaches_.push_back(std::move(reaches));
        return farthest.second;
    }

    Keys a_;
    Keys b_;
    std::vector<std::vector<std::ptrdiff_t>> reaches_;
};

} // namespace

Places commonPlaces(Keys a, Keys b) {
    Places places;
    for (std::pair<std::size_t, std::size_t> at; at.first < a.size() && at.second < b.size();)
        at = PathFinder(a.subspan(at.first), b.subspan(at.second)).align(at, places);
    return places;
}

} // namespace pcl
