#include "engine/platform/memory.h"

#include <malloc.h>

namespace pcl {

void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int mebibyte = 1 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, 128 * mebibyte);
    mallopt(M_TOP_PAD, 16 * mebibyte);
#endif
}

} // namespace pcl
