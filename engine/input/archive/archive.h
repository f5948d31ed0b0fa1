#pragma once

#include "engine/input/bundle.h"

namespace pcl {

constexpr std::size_t mostArchiveFiles = 4096;

/// An archive or compressed file that would unpack to more than it may.
class PastSizeLimit : public Failure {
public:
    using Failure::Failure;
};

/// Such as "gzip" or "xz". Empty if the bytes do not start as a compressed file does.
std::string_view compressionOf(Bytes file);

/// The contents of a compressed file, as far as they are sound. Past `limit`, gzip is cut off there and the others
/// throw PastSizeLimit.
Unwrapped decompressed(Bytes file, std::size_t limit, const Progress& progress = {});

bool isArchive(Bytes file);

/// The files in an archive, which are unpacked in memory. Empty for an XPS document, which is a ZIP file and a job.
Bundle readArchive(Bytes file, std::size_t limit, const Progress& progress = {});

} // namespace pcl
