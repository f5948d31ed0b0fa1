#include "engine/render/paths/scan_converter.h"

#include <utility>

namespace pcl {
namespace {

constexpr int wordBits = 64;
constexpr std::uint64_t leftmostBit = std::uint64_t{1} << (wordBits - 1);

/// A whole number and a remainder that is never negative.
struct Quotient {
    Quotient(std::int64_t dividend, std::int64_t divisor) : whole(dividend / divisor), rest(dividend % divisor) {
        const std::int64_t borrow = rest >> 63;
        whole += borrow;
        rest += divisor & borrow;
    }

    std::int64_t whole;
    std::int64_t rest;
};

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
    crossed_.resize(std::max(crossed_.size(), words_ * area.height() + 1));
    turns_.resize(crossed_.size() * wordBits);
    inside_.assign(words_, 0);
    fillBits(reinterpret_cast<std::uint8_t*>(inside_.data()), 1, area.width() + 1);
    stencil_.reset(static_cast<int>(words_) * wordBits, area.height(), Depth::Mono);
}

/// Whole numbers keep the crossings exact, so they are the same whichever row the area starts at.
void ScanConverter::noteCrossings() {
    constexpr std::int64_t toCentre = gridSteps / 2 - 1;
    const std::size_t rowBits = words_ * wordBits;
    const std::int64_t first = first_;
    const std::int64_t last = last_;
    for (const Edge edge : std::span(edges_).first(std::exchange(waiting_, 0))) {
        const int down = (edge.toY - edge.fromY) >> 31 | 1;
        const int turn = down * edge.sense;
        const std::int64_t run = (std::int64_t{edge.toX} - edge.fromX) * down;
        const std::int64_t rise = (std::int64_t{edge.toY} - edge.fromY) * down;
        const Quotient slope(run * gridSteps, rise);
        Quotient x((std::int64_t{edge.top} * gridSteps + toCentre - edge.fromY) * run, rise);
        x.whole += edge.fromX - std::int64_t{left_} * gridSteps + toCentre;
        top_ = std::min(top_, edge.top - area_.top);
        bottom_ = std::max(bottom_, edge.bottom - area_.top);
        const std::size_t end = (edge.bottom - area_.top) * rowBits;
        for (std::size_t row = (edge.top - area_.top) * rowBits; row < end; row += rowBits) {
            const std::size_t bit = row + std::max(std::min(x.whole >> 8, last), first);
            crossed_[bit / wordBits] |= leftmostBit >> (bit % wordBits);
            turns_[bit] += turn;
            x.rest += slope.rest - rise;
            const std::int64_t noCarry = x.rest >> 63;
            x.rest += rise & noCarry;
            x.whole += slope.whole + 1 + noCarry;
        }
    }
}

void ScanConverter::fill(Rule rule) {
    noteCrossings();
    const int counted = rule.evenOdd ? 1 : -1;
    const std::uint64_t gaps = rule.closesGaps ? ~std::uint64_t{0} : 0;
    const std::size_t words = words_;
    const std::uint64_t* wanted = inside_.data();
    for (int y = top_; y < bottom_; ++y) {
        std::uint64_t* crossed = &crossed_[y * words];
        int* turns = &turns_[y * words * wordBits];
        std::uint8_t* row = stencil_.row(y);
        int winding = 0;
        std::uint64_t inside = 0; // All ones while the row is inside.
        for (std::size_t word = 0; word < words; ++word, turns += wordBits, row += 8) {
            if (crossed[word] == 0) {
                if (inside != 0)
                    storeWord(row, wanted[word]);
                continue;
            }
            std::uint64_t rest = std::exchange(crossed[word], 0);
            std::uint64_t ink = inside;
            const std::uint64_t narrow = rest & (rest << 1U | crossed[word + 1] >> (wordBits - 1)) & gaps;
            while (rest != 0) {
                const int bit = std::countl_zero(rest);
                const std::uint64_t onwards = ~std::uint64_t{0} >> bit;
                rest &= onwards >> 1U;
                winding += std::exchange(turns[bit], 0);
                const std::uint64_t next = (winding & counted) != 0 ? ~std::uint64_t{0} : 0;
                ink ^= (std::exchange(inside, next) ^ next) & onwards;
            }
            storeWord(row, loadWord(row) | (bigEndian(ink | narrow) & wanted[word]));
        }
    }
    top_ = area_.height();
    bottom_ = 0;
}

} // namespace pcl
