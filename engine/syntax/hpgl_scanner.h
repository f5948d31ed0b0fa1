#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// Finds where HP-GL/2 instructions end, which depends on the label terminator that earlier ones have set.
class HpglScanner {
public:
    /// Whether `rest` starts with a plotter's device-control sequence, such as `Esc.I81;;17:`.
    static bool startsDeviceControl(Bytes rest);

    /// The length of the blanks and semicolons that `rest` starts with.
    static std::size_t separatorLength(Bytes rest);

    /// The length of the instruction that `rest` starts with, and of the separators after it. At least 1.
    std::size_t instructionLength(Bytes rest);

private:
    std::uint8_t labelTerminator_ = 0x03;
};

} // namespace pcl
