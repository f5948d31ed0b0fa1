#include "engine/platform/memory.h"

#include <malloc.h>
#include <sys/mman.h>

#include <memory>
#include <utility>

namespace pcl {
namespace {

constexpr std::size_t largePage = 2 << 20;

/// The memory is neither read nor written, so no harm is done if it has been freed meanwhile.
void takeFromSystem([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_POPULATE_WRITE
    if (std::align(largePage, largePage, block, bytes) != nullptr)
        madvise(block, bytes / largePage * largePage, MADV_POPULATE_WRITE);
#endif
}

} // namespace

void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, 128 * mebibyte);
    mallopt(M_TOP_PAD, 16 * mebibyte);
#endif
}

void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (std::align(largePage, 4 * largePage, block, bytes) != nullptr)
        madvise(block, bytes / largePage * largePage, MADV_HUGEPAGE);
#endif
}

void WriteAhead::follow(std::byte* block, std::size_t used, std::size_t room) {
    constexpr std::size_t lead = 3 * largePage;
    if (std::exchange(block_, block) != block)
        taken_ = 0;
    if (used < largePage || taken_ >= std::min(used + lead, room) ||
        (taking_.valid() && taking_.wait_for(std::chrono::seconds(0)) != std::future_status::ready))
        return;
    // Only whole large pages are taken, so each stretch goes back over the last one's end.
    const std::size_t from = std::max(taken_, used + largePage) - largePage;
    taken_ = std::min(used + 2 * lead, room);
    taking_ = std::async(std::launch::async, takeFromSystem, block + from, taken_ - from);
}

} // namespace pcl
