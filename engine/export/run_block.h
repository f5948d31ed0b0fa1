#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// A block of a Deflate stream that holds only literals and repeats of the last byte or the last RGB pixel.
/// Most of a page is such runs. ISA-L spends four times the bits on them, and zlib ten times the time.
class RunBlock {
public:
    /// Adds the bytes, unless they need more than `mostSymbols`; then it adds nothing and returns false.
    bool add(Bytes bytes, std::size_t mostSymbols);
    std::size_t symbols() const { return symbols_.size(); }

    /// Appends the block, if it holds anything, up to a whole byte, and starts a new one.
    void flush(Buffer& output);

private:
    struct Symbol {
        std::uint16_t value = 0; ///< Below 256 a literal, and from there on a run's length plus 256.
        std::uint8_t times = 1;  ///< A long run is the longest that Deflate has, again and again.
        bool ofPixels = false;   ///< The run's distance is 3, not 1.
    };

    std::vector<Symbol> symbols_;
};

} // namespace pcl
