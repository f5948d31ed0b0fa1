#include "engine/platform/mapped_file.h"

#include "engine/base/failure.h"

#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>

namespace pcl {
namespace {

/// The addresses of one mapping. A signal handler can take no lock, so these are atomics in a fixed table.
struct GuardedRange {
    std::atomic<std::uintptr_t> begin = 0;
    std::atomic<std::uintptr_t> end = 0;
    std::atomic<bool> lostPages = false;
};

std::array<GuardedRange, 1024> guardedRanges;
struct sigaction earlierBusAction{};
std::uintptr_t pageSize = 0;

/// Puts zeros from the page at `address` to the end of its mapping, if that is one of ours.
bool replaceWithZeros(std::uint8_t* address) {
    const auto at = reinterpret_cast<std::uintptr_t>(address);
    for (GuardedRange& range : guardedRanges) {
        const std::uintptr_t begin = range.begin;
        const std::uintptr_t end = range.end;
        if (begin != 0 && at >= begin && at < end && begin == range.begin) {
            range.lostPages = true;
            return mmap(address - at % pageSize, end - at + at % pageSize, PROT_READ,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED;
        }
    }
    return false;
}

void onBusError(int number, siginfo_t* info, void* /*context*/) {
    const int savedErrno = errno;
    if (info->si_code != BUS_ADRERR || !replaceWithZeros(static_cast<std::uint8_t*>(info->si_addr))) {
        sigaction(number, &earlierBusAction, nullptr);
        raise(number);
    }
    errno = savedErrno;
}

/// Done for each mapping, as a crash reporter may have taken the signal since the last.
void catchBusErrors() {
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (pageSize == 0)
        pageSize = sysconf(_SC_PAGESIZE);
    struct sigaction action{};
    action.sa_sigaction = onBusError;
    action.sa_flags = SA_SIGINFO;
    struct sigaction earlier{};
    sigaction(SIGBUS, &action, &earlier);
    if (earlier.sa_sigaction != onBusError)
        earlierBusAction = earlier;
}

void unmap(Bytes mapping) {
    munmap(const_cast<std::uint8_t*>(mapping.data()), mapping.size());
}

std::size_t guard(Bytes mapping) {
    catchBusErrors();
    const auto begin = reinterpret_cast<std::uintptr_t>(mapping.data());
    for (std::size_t index = 0; index < guardedRanges.size(); ++index) {
        if (std::uintptr_t unused = 0; guardedRanges[index].begin.compare_exchange_strong(unused, begin)) {
            guardedRanges[index].lostPages = false;
            guardedRanges[index].end = begin + mapping.size();
            return index;
        }
    }
    unmap(mapping);
    throw Failure("too many jobs are open");
}

} // namespace

std::shared_ptr<const MappedFile> MappedFile::map(std::shared_ptr<const InputFile> file) {
    const void* address = mmap(nullptr, file->size(), PROT_READ, MAP_PRIVATE, file->descriptor().number(), 0);
    if (address == MAP_FAILED)
        return nullptr;
    const Bytes mapping(static_cast<const std::uint8_t*>(address), file->size());
    return std::make_shared<const MappedFile>(std::move(file), mapping);
}

MappedFile::MappedFile(std::shared_ptr<const InputFile> file, Bytes mapping)
    : file_(std::move(file)), bytes_(mapping), guard_(guard(mapping)), firstSample_(sample()) {}

bool MappedFile::isIntact() const {
    return !file_->hasShrunk() && sample() == firstSample_ && !guardedRanges[guard_].lostPages;
}

Buffer MappedFile::sample() const {
    constexpr std::size_t steps = 4;
    const std::size_t length = std::min<std::size_t>(bytes_.size(), 512);
    Buffer bytes;
    for (std::size_t step = 0; step <= steps; ++step)
        append(bytes, slice(bytes_, (bytes_.size() - length) * step / steps, length));
    return bytes;
}

MappedFile::~MappedFile() {
    guardedRanges[guard_].end = 0;
    guardedRanges[guard_].begin = 0;
    unmap(bytes_);
}

} // namespace pcl
