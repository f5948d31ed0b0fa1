#pragma once

#include "engine/base/failure.h"
#include "engine/input/capture/captured_stream.h"

namespace pcl {

struct Capture {
    std::vector<CapturedStream> jobs; ///< In the order in which their connections began.
    std::string error;                ///< Why the file could not be read to its end, if so.
};

bool isCapture(Bytes file);
/// "pcap" or "pcapng".
std::string_view captureFormat(Bytes file);

/// The print jobs in a capture of a network or of USB.
Capture readCapture(Bytes file, const Progress& progress);

} // namespace pcl
