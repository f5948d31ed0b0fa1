#include "engine/platform/memory.h"

#include <malloc.h>
#include <sys/mman.h>

#include <memory>

namespace pcl {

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
    constexpr std::size_t largePage = 2 << 20;
    if (std::align(largePage, 4 * largePage, block, bytes) != nullptr)
        madvise(block, bytes / largePage * largePage, MADV_HUGEPAGE);
#endif
}

} // namespace pcl
