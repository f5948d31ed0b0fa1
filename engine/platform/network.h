#pragma once

#include "engine/platform/descriptor.h"

#include <string>

namespace pcl {

/// A TCP socket that listens.
class ServerSocket {
public:
    /// `address` is a numeric IPv4 or IPv6 address of this machine; port 0 takes any free one. Throws Failure.
    ServerSocket(const std::string& address, int port);

    int port() const;
    /// It has input when a connection is waiting.
    const Descriptor& descriptor() const { return socket_; }
    /// The next connection. It is not open if none is waiting.
    Descriptor accept() const;

private:
    Descriptor socket_;
};

/// Closes a connection with a reset, which tells the sender that its data was not taken.
void abortConnection(Descriptor& connection);

/// "10.0.0.9:9100" or "[fe80::1]:631", from an address of 4 or 16 bytes.
std::string endpointText(Bytes address, int port);

} // namespace pcl
