#pragma once

#include "engine/syntax/hpgl_parser.h"

namespace pcl {

/// Reads the data of Polyline Encoded, which starts at `offset` in the job, into the instruction's steps.
void decodePolyline(Bytes data, Offset offset, HpglInstruction& instruction);

} // namespace pcl
