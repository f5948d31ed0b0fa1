#include "engine/render/paths/scan_converter.h"

#include "engine/platform/processor.h"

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

/// Each bit becomes the sum of those below it, modulo 2.
std::uint64_t paritiesBelow(std::uint64_t bits) {
    bits <<= 1U;
#pragma GCC unroll 6
    for (int span = 1; span < wordBits; span *= 2)
        bits ^= bits << span;
    return bits;
}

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
    oddlyCrossed_.resize(crossed_.size());
    turns_.resize(crossed_.size() * wordBits);
    inside_.assign(words_, 0);
    fillBits(reinterpret_cast<std::uint8_t*>(inside_.data()), 1, area.width() + 1);
    stencil_.reset(static_cast<int>(words_) * wordBits, area.height(), Depth::Mono);
}

/// Each crossing is worked out from the edge's start, so it is the same whichever row the area starts at. It lies at a
/// whole number of parts of `rise`. With half a part more, rounding cannot move it to another pixel.
template <typename Note>
void ScanConverter::takeCrossings(Note note) {
    constexpr int toCentre = gridSteps / 2 - 1;
    const std::size_t rowBits = words_ * wordBits;
    const double first = first_;
    const double last = last_;
    std::uint64_t* crossed = crossed_.data();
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
            note(bit, turn);
        }
    }
    top_ = top;
    bottom_ = bottom;
}

void ScanConverter::noteTurns() {
    withBestInstructions(
        [this] { takeCrossings([turns = turns_.data()](std::size_t bit, int turn) { turns[bit] += turn; }); });
}

/// A row is read from the right, since many processors find the lowest bit of a word far sooner than the highest.
template <typename InkOf>
void ScanConverter::fillRows(bool closesGaps, InkOf inkOf) {
    const std::uint64_t gaps = closesGaps ? ~std::uint64_t{0} : 0;
    const std::size_t words = words_;
    const std::uint64_t* wanted = inside_.data();
    std::uint64_t* crossed = crossed_.data();
    std::uint8_t* stencil = stencil_.row(0);
    for (int y = top_, bottom = bottom_; y < bottom; ++y) {
        InkOf inkInRow = inkOf;
        std::uint64_t neighbour = 0; // The crossings of the word to the right.
        for (std::size_t word = words; word-- > 0;) {
            const std::size_t at = y * words + word;
            const std::uint64_t here = std::exchange(crossed[at], 0);
            const std::uint64_t narrow = here & (here << 1U | std::exchange(neighbour, here) >> (wordBits - 1)) & gaps;
            const std::uint64_t ink = bigEndian(inkInRow(at, here) | narrow) & wanted[word];
            storeWord(stencil + at * 8, loadWord(stencil + at * 8) | ink);
        }
    }
    top_ = area_.height();
    bottom_ = 0;
}

void ScanConverter::fill(Rule rule) {
    const bool hasTurns = top_ < bottom_;
    withBestInstructions([&] { rule.evenOdd && !hasTurns ? fillByParity(rule.closesGaps) : fillByWinding(rule); });
}

void ScanConverter::fillByWinding(Rule rule) {
    noteTurns();
    const int counted = rule.evenOdd ? 1 : -1;
    // `inside` is all ones while the row is inside.
    fillRows(rule.closesGaps, [counted, turns = turns_.data(), winding = 0,
                               inside = std::uint64_t{0}](std::size_t word, std::uint64_t rest) mutable {
        std::uint64_t ink = inside;
        for (; rest != 0; rest &= rest - 1) {
            winding += std::exchange(turns[word * wordBits + wordBits - 1 - std::countr_zero(rest)], 0);
            const std::uint64_t next = (winding & counted) != 0 ? ~std::uint64_t{0} : 0;
            ink ^= (std::exchange(inside, next) ^ next) & (rest ^ -rest);
        }
        return ink;
    });
}

/// Where only odd and even matter, a word is filled at once, whatever its crossings.
void ScanConverter::fillByParity(bool closesGaps) {
    std::uint64_t* odd = oddlyCrossed_.data();
    takeCrossings([odd](std::size_t bit, int /*turn*/) { odd[bit / wordBits] ^= bitOfColumn[bit % wordBits]; });
    fillRows(closesGaps, [odd, inside = std::uint64_t{0}](std::size_t word, std::uint64_t /*crossed*/) mutable {
        const std::uint64_t flips = std::exchange(odd[word], 0);
        const std::uint64_t ink = paritiesBelow(flips) ^ inside;
        inside = -((ink ^ flips) >> (wordBits - 1));
        return ink;
    });
}

} // namespace pcl
