#pragma once

#include "engine/platform/network.h"
#include "engine/platform/output_file.h"

#include <chrono>
#include <deque>
#include <functional>
#include <list>

namespace pcl {

/// What became of one connection that sent something.
struct Arrival {
    std::filesystem::path path; ///< Empty if it could not be saved.
    std::uint64_t size = 0;
    bool finished = true; ///< False if listening stopped while the sender was still connected.
    std::string failure;  ///< Why it could not be saved.
};

/// Stands in for a printer's port 9100, and saves each job that it is sent under a new name.
class Listener {
public:
    /// Further senders wait in the system's queue.
    static constexpr std::size_t mostSenders = 64;

    /// A job ends when its sender closes the connection, or has sent nothing for `idleLimit`. Throws Failure, before
    /// any sender can connect, if the port cannot be had or nothing can be saved in the folder.
    Listener(const std::string& address, int port, const std::filesystem::path& folder,
             std::chrono::milliseconds idleLimit = std::chrono::seconds(90));

    int port() const { return socket_.port(); }

    /// Serves all senders until one of them has ended its job. Gives nothing once `stop` returns true.
    std::optional<Arrival> receive(const std::function<bool()>& stop = {});
    /// Saves all that has arrived and was not yet given, without waiting for more. A sender takes a job for printed
    /// once the system has its bytes, so this must end each spell of listening.
    std::vector<Arrival> finish();

private:
    using Clock = std::chrono::steady_clock;
    struct Sender {
        Descriptor connection;
        Clock::time_point lastHeard;
        std::optional<OutputFile> file;
        std::uint64_t size = 0;
    };

    bool admit();
    /// Takes what the senders have sent so far. With `last`, it also ends their jobs.
    void serve(bool last);
    /// True when the sender has ended its job.
    bool read(Sender& sender);
    void save(Sender& sender, bool finished);

    std::filesystem::path folder_;
    ServerSocket socket_;
    std::chrono::milliseconds idleLimit_;
    std::list<Sender> senders_;
    std::deque<Arrival> arrivals_;
    Buffer block_;
    int jobNumber_ = 0;
};

} // namespace pcl
