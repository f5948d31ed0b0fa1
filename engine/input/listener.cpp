#include "engine/input/listener.h"

#include "engine/base/failure.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/platform/output_file.h"

#include <fmt/core.h>

namespace pcl {

Listener::Listener(const std::string& address, int port, std::chrono::milliseconds idleLimit)
    : socket_(address, port), idleLimit_(idleLimit) {}

std::optional<std::filesystem::path> Listener::receive(const std::filesystem::path& folder,
                                                       const std::function<bool()>& stop) {
    std::error_code error;
    if (!folder.empty())
        std::filesystem::create_directories(folder, error);
    if (error)
        throw Failure(fmt::format("cannot create {}: {}", displayable(folder.native()), error.message()));
    bool stopped = false;
    const auto stopForGood = [&] { return stopped = stopped || (stop && stop()); };
    while (!stopForGood()) {
        const Descriptor connection = socket_.accept();
        if (auto path = connection.isOpen() ? save(connection, folder, stopForGood) : std::nullopt)
            return path;
    }
    return std::nullopt;
}

std::optional<std::filesystem::path> Listener::save(const Descriptor& connection, const std::filesystem::path& folder,
                                                    const std::function<bool()>& stop) {
    using Clock = std::chrono::steady_clock;
    const auto nextName = [&] { return folder / fmt::format("job-{:04}.prn", ++jobNumber_); };
    OutputFile file(folder / ".incoming-job");
    Buffer block(limits::mebibyte / 4);
    std::uint64_t size = 0;
    for (auto lastHeard = Clock::now(); Clock::now() - lastHeard < idleLimit_;) {
        if (stop())
            return std::nullopt;
        if (!connection.awaitInput())
            continue;
        // A reset connection ends a job as a closed one does: some spoolers always close that way.
        const std::size_t count = connection.readSome(block).value_or(0);
        if (count == 0)
            break;
        file.write(slice(block, 0, count));
        size += count;
        lastHeard = Clock::now();
    }
    if (size == 0)
        return std::nullopt;
    std::filesystem::path path = nextName();
    while (!file.commitAsNew(path))
        path = nextName();
    return path;
}

} // namespace pcl
