#pragma once

#include "engine/input/capture/captured_stream.h"

namespace pcl {

/// Whether a client starts with an HTTP request.
bool isHttp(Bytes stream);

/// The documents in the client's IPP requests. The stream may start in the middle of one.
std::vector<CapturedStream> ippDocuments(const CapturedStream& stream);

} // namespace pcl
