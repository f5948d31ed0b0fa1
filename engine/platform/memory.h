#pragma once

#include <cstddef>
#include <vector>

namespace pcl {

/// Has the C library keep freed memory for reuse. Otherwise each page's rows and bands go back to the system and
/// are faulted in again, which takes longer than drawing them.
void keepFreedMemory();

/// Asks for large pages of memory behind a block, if it is large. Filling it then takes a fifth of the time.
void preferLargePages(void* block, std::size_t bytes);

/// Makes room for a list that may get very long. Memory that it never reaches is never taken from the system.
template <typename Item>
void reserveLarge(std::vector<Item>& list, std::size_t count) {
    list.reserve(count);
    preferLargePages(list.data(), list.capacity() * sizeof(Item));
}

} // namespace pcl
