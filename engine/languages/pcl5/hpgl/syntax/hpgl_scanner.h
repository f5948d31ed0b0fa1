#pragma once

#include "engine/base/bytes.h"

namespace pcl::pcl5 {

/// How labels are written, as `DT` and `LM` have set it.
struct LabelSyntax {
    std::uint8_t terminator = 0x03;
    bool twoByte = false;

    std::size_t characterBytes() const { return twoByte ? 2 : 1; }
    /// The length of the text before its terminator, or before an Esc, which ends any instruction.
    std::size_t textLength(Bytes rest) const;
};

/// Finds where HP-GL/2 instructions end, which depends on the label syntax that earlier ones have set.
class HpglScanner {
public:
    static bool startsMnemonic(Bytes rest);

    /// Whether `rest` starts with a plotter's device-control sequence, such as `Esc.I81;;17:`.
    static bool startsDeviceControl(Bytes rest);

    /// Whether the `DT` or `SM` that `rest` starts with names a character.
    static bool namesCharacter(Bytes rest);

    /// The length of the blanks and semicolons that `rest` starts with.
    static std::size_t separatorLength(Bytes rest);

    /// The length of the instruction that `rest` starts with, and of the separators after it. At least 1.
    std::size_t instructionLength(Bytes rest);

private:
    LabelSyntax labels_;
};

} // namespace pcl::pcl5
