#include "engine/syntax/hpgl_instructions.h"

#include "engine/base/text.h"

namespace pcl {

std::string hpglMnemonic(Bytes instruction) {
    return upperCase(printable(slice(instruction, 0, 2)));
}

std::string hpglName(Bytes /*instruction*/) {
    return "HP-GL/2";
}

std::string hpglSummary(Bytes instruction) {
    return printable(slice(instruction, 2), 80);
}

Fields hpglFields(Bytes /*instruction*/, Offset /*offset*/) {
    return {};
}

std::string hpglManualTable() {
    return {};
}

} // namespace pcl
