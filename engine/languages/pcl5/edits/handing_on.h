#pragma once

#include "engine/languages/pcl5/syntax/steps.h"

// What it takes to cut a job down, and to take the names out of it.
namespace pcl::pcl5 {

/// Makes the command, whose copy is `bytes`, the last of its combined sequence.
void endSequenceAt(const Command& command, MutableBytes bytes);

/// A transfer that stands alone, and gives the row's pixels from another seed.
std::optional<Buffer> transferFromSeed(const Page& page, const RowRecord& row, Bytes seed);

std::vector<PrivatePart> privatePartsOf(const Command& command, Bytes job);

} // namespace pcl::pcl5
