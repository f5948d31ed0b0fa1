#pragma once

#include "engine/base/cancelling.h"

#include <algorithm>
#include <condition_variable>
#include <future>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace pcl {

/// Calls `produce(0)`, `produce(1)` and so on in several threads, until one gives an empty optional, and hands the
/// results to `consume` in order, on the calling thread. An exception from either ends the work and is passed on.
/// So does the calling thread's `CancelScope`. With 0 `threads`, there is one for each core.
template <typename Produce, typename Consume>
void produceInParallel(int threads, Produce produce, Consume consume) {
    using Result = decltype(produce(std::size_t{}));
    constexpr unsigned mostThreads = 8;
    const std::size_t workers =
        threads > 0 ? threads : std::clamp(std::thread::hardware_concurrency(), 1U, mostThreads);
    std::mutex mutex;
    std::condition_variable_any changed;
    std::map<std::size_t, std::future<Result>> ready;
    std::size_t started = 0;
    std::size_t consumed = 0;

    const auto work = [&](const std::stop_token& stop) {
        const CancelScope scope([&stop] { return stop.stop_requested(); });
        std::unique_lock lock(mutex);
        // Workers keep close to the consumer, so that waiting results take little memory.
        while (changed.wait(lock, stop, [&] { return started < consumed + 3 * workers; }) && !stop.stop_requested()) {
            const std::size_t index = started++;
            lock.unlock();
            std::packaged_task<Result()> task([&] { return produce(index); });
            task();
            lock.lock();
            ready.emplace(index, task.get_future());
            changed.notify_all();
        }
    };
    std::vector<std::jthread> pool;
    while (pool.size() < workers)
        pool.emplace_back(work);

    for (;;) {
        std::unique_lock lock(mutex);
        if (!changed.wait_for(lock, std::chrono::milliseconds(50), [&] { return ready.contains(consumed); })) {
            lock.unlock();
            CancelScope::check();
            continue;
        }
        std::future<Result> next = std::move(ready.extract(consumed++).mapped());
        changed.notify_all();
        lock.unlock();
        Result result = next.get();
        if (!result)
            return;
        consume(std::move(*result));
    }
}

} // namespace pcl
