#pragma once

#include "engine/platform/network.h"

#include <chrono>
#include <filesystem>
#include <functional>

namespace pcl {

/// Stands in for a printer's port 9100, and saves the jobs that it is sent. Failures throw Failure.
class Listener {
public:
    /// A job ends when its sender closes the connection, or has sent nothing for `idleLimit`.
    Listener(const std::string& address, int port, std::chrono::milliseconds idleLimit = std::chrono::seconds(90));

    int port() const { return socket_.port(); }

    /// Waits for one job and saves it in `folder`, under a new name. Once `stop` returns true it gives nothing, and
    /// drops a job that is still arriving.
    std::optional<std::filesystem::path> receive(const std::filesystem::path& folder,
                                                 const std::function<bool()>& stop);

private:
    std::optional<std::filesystem::path> save(const Descriptor& connection, const std::filesystem::path& folder,
                                              const std::function<bool()>& stop);

    ServerSocket socket_;
    std::chrono::milliseconds idleLimit_;
    int jobNumber_ = 0;
};

} // namespace pcl
