#include "engine/render/paths/scan_converter.h"

#include <utility>

namespace pcl {
namespace {

constexpr int wordBits = 64;
constexpr auto bitOfColumn = [] {
    std::array<std::uint64_t, wordBits> bits{};
    for (std::size_t column = 0; column < bits.size(); ++column)
        bits[column] = std::uint64_t{1} << (wordBits - 1 - column);
    return bits;
}();

} // namespace

void ScanConverter::start(Area area, Area window) {
    if (top_ < bottom_ || waiting_ > 0)
        fill({}); // Work that was cancelled has left its edges.
    // Whether a pixel is a gap depends on the crossings at both of its sides, so others must be kept clear of those.
    area_ = area;
    left_ = area.left - 1;
    first_ = std::max(window.left - left_, 0);
    last_ = std::min(window.right, area.right + 1) - left_;
    words_ = static_cast<std::size_t>(last_) / wordBits + 1;
    top_ = area.height();
    bottom_ = 0;
    crossed_.resize(std::max(crossed_.size(), words_ * area.height()));
    turns_.resize(crossed_.size() * wordBits);
    inside_.assign(words_, 0);
    fillBits(reinterpret_cast<std::uint8_t*>(inside_.data()), 1, area.width() + 1);
    stencil_.reset(static_cast<int>(words_) * wordBits, area.height(), Depth::Mono);
}

/// Each crossing is worked out from the edge's start, so it is the same whichever row the area starts at. It lies at a
/// whole number of parts of `rise`. With half a part more, rounding cannot move it to another pixel.
void ScanConverter::noteCrossings() {
    constexpr int toCentre = gridSteps / 2 - 1;
    const std::size_t rowBits = words_ * wordBits;
    const double first = first_;
    const double last = last_;
    std::uint64_t* crossed = crossed_.data();
    int* turns = turns_.data();
    const Area area = area_;
    const double left = left_;
    int top = top_;
    int bottom = bottom_;
    for (const Edge edge : std::span(edges_).first(std::exchange(waiting_, 0))) {
        const int turn = ((edge.toY - edge.fromY) >> 31 | 1) * edge.sense;
        const double perRise = 1.0 / (edge.toY - edge.fromY);
        const double slope = (edge.toX - edge.fromX) * perRise;
        const double start = (edge.fromX + toCentre + std::abs(perRise) / 2) / gridSteps - left;
        double below = edge.top + (toCentre - edge.fromY) * (1.0 / gridSteps);
        top = std::min(top, edge.top - area.top);
        bottom = std::max(bottom, edge.bottom - area.top);
        const std::size_t end = (edge.bottom - area.top) * rowBits;
        for (std::size_t row = (edge.top - area.top) * rowBits; row != end; row += rowBits, ++below) {
            const std::size_t bit =
                row + static_cast<std::int64_t>(std::max(std::min(start + below * slope, last), first));
            crossed[bit / wordBits] |= bitOfColumn[bit % wordBits];
            turns[bit] += turn;
        }
    }
    top_ = top;
    bottom_ = bottom;
}

/// A row is read from the right, since many processors find the lowest bit of a word far sooner than the highest.
void ScanConverter::fill(Rule rule) {
    noteCrossings();
    const int counted = rule.evenOdd ? 1 : -1;
    const std::uint64_t gaps = rule.closesGaps ? ~std::uint64_t{0} : 0;
    const std::size_t words = words_;
    const std::uint64_t* wanted = inside_.data();
    std::uint64_t* crossed = crossed_.data();
    int* turns = turns_.data();
    std::uint8_t* stencil = stencil_.row(0);
    for (int y = top_, bottom = bottom_; y < bottom; ++y) {
        int winding = 0;
        std::uint64_t inside = 0;    // All ones while the row is inside.
        std::uint64_t neighbour = 0; // The crossings of the word to the right.
        for (std::size_t word = words; word-- > 0;) {
            const std::size_t at = y * words + word;
            std::uint64_t rest = std::exchange(crossed[at], 0);
            std::uint64_t ink = inside;
            const std::uint64_t narrow = rest & (rest << 1U | std::exchange(neighbour, rest) >> (wordBits - 1)) & gaps;
            for (; rest != 0; rest &= rest - 1) {
                winding += std::exchange(turns[at * wordBits + wordBits - 1 - std::countr_zero(rest)], 0);
                const std::uint64_t next = (winding & counted) != 0 ? ~std::uint64_t{0} : 0;
                ink ^= (std::exchange(inside, next) ^ next) & (rest ^ -rest);
            }
            storeWord(stencil + at * 8, loadWord(stencil + at * 8) | (bigEndian(ink | narrow) & wanted[word]));
        }
    }
    top_ = area_.height();
    bottom_ = 0;
}

} // namespace pcl
