#pragma once

#include "tests/support/printing.h"

namespace pcl::test {

inline std::string pjlHeader(const std::string& lines = "") {
    return std::string(universalExit) + "@PJL JOB\n" + lines + "@PJL ENTER LANGUAGE=PCL\n";
}

/// What comes before the rows of `smallJob`.
inline std::string smallJobStart() {
    return pjlHeader() + atOrigin() + "\033*r32S\033*r1A\033*b2M";
}

/// A good job of eight rows, whose data has high bytes and line feeds, with `middle` after the fourth.
inline std::string smallJob(const std::string& middle = "") {
    const std::string rows = transfer("03 F0 0A 81 FF") + transfer("03 0A C3 28 99");
    return smallJobStart() + rows + rows + middle + rows + rows + "\033*rC\f\033E" + std::string(universalExit);
}

/// Where `smallJob` puts its middle.
inline Offset middleOffset() {
    return smallJobStart().size() + 4 * transfer("00 00 00 00 00").size();
}

} // namespace pcl::test
