#pragma once

#include "engine/base/field.h"

namespace pcl::pcl5 {

/// The two letters of the instruction, in upper case. Always printable.
std::string hpglMnemonic(Bytes instruction);

/// Such as "Pen Down".
std::string hpglName(Bytes instruction);

/// The parameters on one line, for the tree and the dump. Always printable.
std::string hpglSummary(Bytes instruction);

/// The parameters by name. `offset` is where the instruction starts in the job.
Fields hpglFields(Bytes instruction, Offset offset);

} // namespace pcl::pcl5
