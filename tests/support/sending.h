#pragma once

#include "engine/platform/descriptor.h"

namespace pcl::test {

/// Sends a job to a port of this computer, and ends it when the result is dropped. Throws Failure.
/// The system queues the connection and a few kilobytes, so the sender needs no thread of its own.
Descriptor sendTo(int port, std::string_view job);

} // namespace pcl::test
