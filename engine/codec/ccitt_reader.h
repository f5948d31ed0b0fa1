#pragma once

#include "engine/base/bytes.h"

#include <optional>

namespace pcl {

/// Reads the rows of a block of method 6, 7 or 8. A black run gives 1 bits.
class CcittReader {
public:
    enum class Status : std::uint8_t { Row, End, Invalid };

    /// `data` is what follows the block's four bytes of width.
    CcittReader(int number, Bytes data, std::size_t width);

    /// Writes the next row. `row` and `previous` hold `width` bits each; `previous` is the row before, or zeros.
    Status next(MutableBytes row, Bytes previous);

    /// How many bytes of the data have been read, counting a byte that has been begun.
    std::size_t consumed() const;

private:
    std::uint32_t peek(int bits) const;
    std::size_t bitsLeft() const;
    std::size_t zerosAhead() const;
    void skipEndOfLine();
    bool atEndOfRows() const;
    std::size_t rowsBeforeError() const;
    std::optional<std::size_t> readRun(bool isBlack, MutableBytes row, std::size_t from);
    bool readRuns(MutableBytes row);
    bool readChanges(MutableBytes row, Bytes previous);

    int number_;
    Bytes data_;
    std::size_t width_;
    std::size_t bit_ = 0;
    bool byteAligned_ = false; ///< Method 6 without EOLs, with each row padded to a whole byte.
};

} // namespace pcl
