#include "engine/input/listener.h"

#include "engine/base/failure.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl {
namespace {

constexpr std::string_view incomingName = ".incoming-job";

/// Done for each job, as the folder may be cleared away while we listen.
void makeFolder(const std::filesystem::path& folder) {
    if (std::error_code error; !std::filesystem::create_directories(folder, error) && error)
        throw Failure(fmt::format("cannot save in {}: {}", displayable(folder.native()), error.message()));
}

std::filesystem::path checkedFolder(const std::filesystem::path& given) {
    std::filesystem::path folder = given.empty() ? "." : given;
    makeFolder(folder);
    OutputFile(folder / incomingName).write(asBytes("trial"));
    return folder;
}

} // namespace

Listener::Listener(const std::string& address, int port, const std::filesystem::path& folder,
                   std::chrono::milliseconds idleLimit)
    : folder_(checkedFolder(folder)), socket_(address, port), idleLimit_(idleLimit), block_(limits::mebibyte / 4) {}

std::optional<Arrival> Listener::receive(const std::function<bool()>& stop) {
    while (arrivals_.empty()) {
        if (stop && stop())
            return std::nullopt;
        std::vector<const Descriptor*> awaited;
        if (senders_.size() < mostSenders)
            awaited.push_back(&socket_.descriptor());
        for (const Sender& sender : senders_)
            awaited.push_back(&sender.connection);
        awaitAnyInput(awaited);
        admit();
        serve(false);
    }
    Arrival arrival = std::move(arrivals_.front());
    arrivals_.pop_front();
    return arrival;
}

std::vector<Arrival> Listener::finish() {
    // The system's queue holds 4096. The bound is for senders that keep coming.
    constexpr std::size_t mostRounds = 4096 / mostSenders;
    serve(true);
    try {
        for (std::size_t round = 0; round < mostRounds && admit(); ++round)
            serve(true);
    } catch (const Failure& failure) {
        serve(true);
        arrivals_.push_back({.failure = failure.what()});
    }
    std::vector<Arrival> rest(arrivals_.begin(), arrivals_.end());
    arrivals_.clear();
    return rest;
}

bool Listener::admit() {
    // Connections that have sent nothing must not keep a job out, so the oldest gives way.
    if (senders_.size() == mostSenders && socket_.descriptor().hasInput()) {
        const auto silent = std::ranges::find_if(senders_, [](const Sender& sender) {
            return sender.size == 0 && Clock::now() - sender.lastHeard > std::chrono::seconds(1) &&
                   !sender.connection.hasInput();
        });
        if (silent != senders_.end()) {
            abortConnection(silent->connection);
            senders_.erase(silent);
        }
    }
    while (senders_.size() < mostSenders) {
        Descriptor connection = socket_.accept();
        if (!connection.isOpen())
            break;
        senders_.emplace_back().connection = std::move(connection);
        senders_.back().lastHeard = Clock::now();
    }
    return !senders_.empty();
}

void Listener::serve(bool last) {
    for (Sender& sender : senders_) {
        try {
            if (const bool finished = read(sender); finished || last)
                save(sender, finished);
        } catch (const Failure& failure) {
            abortConnection(sender.connection);
            arrivals_.push_back({.size = sender.size, .failure = failure.what()});
        }
    }
    senders_.remove_if([](const Sender& sender) { return !sender.connection.isOpen(); });
}

bool Listener::read(Sender& sender) {
    // More than the system holds for one connection, and yet the others get their turn.
    const std::uint64_t endOfTurn = sender.size + 32 * limits::mebibyte;
    while (sender.size < endOfTurn && sender.connection.hasInput()) {
        // A reset connection ends a job as a closed one does: some spoolers always close that way.
        const std::size_t count = sender.connection.readSome(block_).value_or(0);
        if (count == 0)
            return true;
        if (!sender.file) {
            makeFolder(folder_);
            sender.file.emplace(folder_ / incomingName);
        }
        sender.file->write(slice(block_, 0, count));
        sender.size += count;
        sender.lastHeard = Clock::now();
    }
    return Clock::now() - sender.lastHeard >= idleLimit_;
}

void Listener::save(Sender& sender, bool finished) {
    if (sender.file) {
        makeFolder(folder_);
        const auto nextName = [&] {
            return folder_ / fmt::format("job-{:04}{}.prn", ++jobNumber_, finished ? "" : "-unfinished");
        };
        std::filesystem::path path = nextName();
        while (!sender.file->commitAsNew(path))
            path = nextName();
        arrivals_.push_back({path, sender.size, finished});
    }
    if (!finished)
        abortConnection(sender.connection);
    sender.connection.close();
}

} // namespace pcl
