#pragma once

#include <cstddef>
#include <future>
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

/// Has another thread take from the system the memory that a long list is about to grow into. The system clears it
/// first, which takes as long as a printer needs to fill it.
class WriteAhead {
public:
    /// To be called now and then while the list grows.
    template <typename Item>
    void follow(std::vector<Item>& list) {
        follow(reinterpret_cast<std::byte*>(list.data()), list.size() * sizeof(Item), list.capacity() * sizeof(Item));
    }

private:
    void follow(std::byte* block, std::size_t used, std::size_t room);

    std::byte* block_ = nullptr;
    std::size_t taken_ = 0;
    std::future<void> taking_;
};

} // namespace pcl
