#pragma once

#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

namespace pcl::pcl5 {

/// Reads the data of Polyline Encoded, which starts at `offset` in the job, into the instruction's steps.
void decodePolyline(Bytes data, Offset offset, HpglInstruction& instruction);

} // namespace pcl::pcl5
