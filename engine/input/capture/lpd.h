#pragma once

#include "engine/input/capture/captured_stream.h"

namespace pcl {

/// Whether a client starts with one of the commands of RFC 1179.
bool isLpd(Bytes stream);

/// Whether it goes on to announce a file, which nothing else does by chance.
bool startsLpdJob(Bytes stream);

/// The data files that the client sent.
std::vector<CapturedStream> lpdDocuments(const CapturedStream& stream);

} // namespace pcl
