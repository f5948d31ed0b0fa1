#pragma once

#include "engine/codec/opcodes.h"

#include <array>
#include <optional>

/// The two lossless methods of HP's host-based lasers, FastRaster's Delta Plus and JetReady's mode 12. Both have the
/// command byte of method 10. Their rows follow each other with no counts, so a row ends where its width is reached.
namespace pcl {

/// Decodes rows of `method::deltaPlus` or `method::jetReadyLossless`, one after the other.
class PredictedRows {
public:
    /// The first seed row is all `fill`.
    PredictedRows(int method, std::size_t rowBytes, std::uint8_t fill);

    /// Decodes the row that `data` starts with, and gives the number of bytes that it took. Nothing when the data ends
    /// first.
    std::optional<std::size_t> decode(Bytes data);
    Bytes row() const { return row_; }

private:
    int method_;
    Buffer row_;
    Buffer seed_;
    std::array<std::uint8_t, 3> cached_{0xFF, 0xFF, 0xFF};
};

/// `data` is exactly one row.
std::vector<Opcode> explainPredictedRow(int method, Bytes data);

} // namespace pcl
