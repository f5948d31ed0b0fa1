#pragma once

#include "engine/input/bundle.h"

#include <optional>

namespace pcl {

bool isCapture(Bytes file);

/// The print jobs in a capture of a network or of USB, in the order in which their connections began.
Bundle readCapture(Bytes file, const Progress& progress);

/// Whether the bytes are what a client says in IPP or LPD, as Wireshark saves a stream that it has followed.
bool isConversation(Bytes bytes);

/// The documents in such a stream. Empty if it has none.
Bundle readConversation(Bytes bytes);

/// A capture file of these packets, if there are frames or IP packets with TCP among them.
std::optional<Buffer> captureOf(const std::vector<Bytes>& packets);

} // namespace pcl
