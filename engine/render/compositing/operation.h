#pragma once

#include <array>
#include <cstdint>

namespace pcl {

/// A logical operation on all the bits of a word at once. Its number is its truth table: each result is bit
/// T*4 + S*2 + D of it, for the texture, the source and the destination.
template <typename Word>
class Operation {
public:
    /// Any truth table is an exclusive-or of products of its inputs, which takes the fewest steps to work out.
    explicit Operation(std::uint8_t number) {
        unsigned products = number;
        products ^= (products & 0x55U) << 1U;
        products ^= (products & 0x33U) << 2U;
        products ^= (products & 0x0FU) << 4U;
        for (std::size_t index = 0; index < terms_.size(); ++index)
            terms_[index].mask = Word{} - (products >> index & 1U);
    }

    Word operator()(Word texture, Word source, Word destination) const {
        const auto pair = [&](std::size_t index) {
            return terms_[index].mask ^ (terms_[index + 1].mask & destination);
        };
        return pair(0) ^ (source & pair(2)) ^ (texture & (pair(4) ^ (source & pair(6))));
    }

private:
    struct Term {
        Word mask;
    };

    std::array<Term, 8> terms_;
};

} // namespace pcl
