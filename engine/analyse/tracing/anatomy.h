#pragma once

#include "engine/base/bitmap.h"
#include "engine/page/raster/row_words.h"

namespace pcl {

/// How a row was made from its bytes.
struct RowAnatomy {
    Offset payloadOffset = 0;    ///< In the job; the opcodes' offsets count from here.
    std::vector<Opcode> opcodes; ///< None for CCITT.
    int bitsPerPixel = 1;
    std::size_t shift = 0; ///< Bytes of X offset, which come before those that the opcodes write.
    Bitmap seed;           ///< Each of these is one pixel high, and they are equally wide.
    Bitmap changes;        ///< Ink where the opcodes write.
    Bitmap result;

    /// The pixels of those pictures that an opcode writes: the first, and one past the last.
    std::pair<int, int> pixelsOf(const Opcode& opcode) const;
    /// The opcode that holds a byte of the job, or null.
    const Opcode* opcodeHolding(Offset offset) const;
};

RowAnatomy anatomyOf(const Page& page, RowIndex row);

/// Where an opcode's pixels lie on the sheet.
Box placeOf(const Page& page, RowIndex row, const Opcode& opcode);

/// The row whose data last wrote any of those bytes of a row: itself, or one of its seeds. Nothing when they are only
/// fill.
std::optional<RowIndex> supplierOf(const Page& page, RowIndex row, std::size_t byte, std::size_t count = 1);

} // namespace pcl
