#pragma once

#include "engine/base/bytes.h"

namespace pcl::test {

/// Reads a file of pictures, and compares a small job with it.
void readPictureFile(Bytes file);

/// Takes the bytes for a PCLm job, whatever they start with.
void drawPclm(Bytes input);

/// Scrubs a job, cuts it down, and compares its rows with its own.
void handOn(Bytes job);

} // namespace pcl::test
