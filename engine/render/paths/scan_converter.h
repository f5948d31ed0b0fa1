#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/tile.h"

namespace pcl {

/// The points of a path are placed on a grid of so many steps to the pixel.
constexpr int gridSteps = 256;

/// A position in pixels that is on the grid, in its steps.
inline int inSteps(double position) {
    return static_cast<int>(position * gridSteps);
}

/// The pixel after an edge at that step. A centre that the edge meets lies before it.
inline int pixelAfter(int step) {
    return (step + gridSteps / 2 - 1) >> 8;
}

/// Turns the edges of outlines into a stencil: a pixel has ink when its centre is inside. The pixels are those that
/// cairo gives without antialiasing, but cairo takes longer to set up a small polygon than this takes to fill it.
///
/// Nothing is sorted. An edge notes where it crosses each row, so the time does not depend on how edges cross.
class ScanConverter {
public:
    /// Starts an empty stencil of `area`. An edge beyond the left or right of `window` counts as lying on that side.
    void start(Area area, Area window);

    /// In pixels, on the grid. With a `sense` of -1, it runs the other way.
    void addEdge(Point from, Point to, int sense = 1) { addEdgeIn(area_, from, to, sense); }
    /// The same for the rows of a part of the area.
    void addEdgeIn(Area part, Point from, Point to, int sense) {
        // Half of a stroke's edges cross no row. Which ones cannot be foreseen, so they are dropped without a branch.
        const int fromY = inSteps(from.y);
        const int toY = inSteps(to.y);
        const int top = std::max(pixelAfter(std::min(fromY, toY)), part.top);
        const int bottom = std::min(pixelAfter(std::max(fromY, toY)), part.bottom);
        edges_[waiting_] = {inSteps(from.x), fromY, inSteps(to.x), toY, top, bottom, sense};
        waiting_ += top < bottom ? 1 : 0;
        if (waiting_ == edges_.size())
            noteTurns();
    }

    struct Rule {
        bool evenOdd = false;
        bool closesGaps = false; ///< A pixel between two crossings that are one pixel apart has ink.
    };
    /// Adds the inside of the edges to the stencil, and forgets them.
    [[gnu::noinline]] void fill(Rule rule);

    /// It reaches a little past the area, without ink there.
    Tile tile() const { return {stencil_.area().moved(left_, area_.top), &stencil_}; }

private:
    struct Edge {
        int fromX, fromY, toX, toY; ///< In steps.
        int top, bottom;            ///< The rows that it crosses.
        int sense;
    };

    /// Marks where the waiting edges cross the rows, and calls `note(bit, turn)` for each crossing.
    template <typename Note>
    void takeCrossings(Note note);
    [[gnu::noinline]] void noteTurns();
    /// A fresh copy of `inkOf(word, crossings)` goes through the words of each row.
    template <typename InkOf>
    void fillRows(bool closesGaps, InkOf inkOf);
    void fillByWinding(Rule rule);
    void fillByParity(bool closesGaps);

    std::array<Edge, 128> edges_{};
    std::size_t waiting_ = 0;
    Area area_;
    int left_ = 0;  ///< The column of the stencil's first bit, which lies just before the area.
    int first_ = 0; ///< Crossings are kept between these two bits.
    int last_ = 0;
    std::size_t words_ = 0; ///< In a row.
    int top_ = 0;           ///< The rows of the stencil that have crossings.
    int bottom_ = 0;
    std::vector<std::uint64_t> crossed_;      ///< A bit for each pixel that has an edge just before it.
    std::vector<int> turns_;                  ///< For each of those, how the winding number changes.
    std::vector<std::uint64_t> oddlyCrossed_; ///< In place of that, whether an odd number of edges do.
    std::vector<std::uint64_t> inside_;       ///< The bits of a row that lie in the area.
    Bitmap stencil_;
};

} // namespace pcl
