#include "engine/platform/input_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace pcl {

InputFile::InputFile(const std::filesystem::path& path) : name_(path == "-" ? "standard input" : path.string()) {
    // Without O_NONBLOCK, opening a named pipe waits for its writer and cannot be cancelled.
    descriptor_ = Descriptor(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                         : open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK));
    struct stat status{};
    if (!descriptor_.isOpen() || fstat(descriptor_.number(), &status) != 0)
        throwSystemFailure("read", name_);
    if (S_ISREG(status.st_mode) && lseek(descriptor_.number(), 0, SEEK_CUR) == 0)
        size_ = status.st_size;
}

bool InputFile::hasShrunk() const {
    struct stat status{};
    return fstat(descriptor_.number(), &status) == 0 && static_cast<std::uint64_t>(status.st_size) < size_;
}

std::optional<std::size_t> InputFile::read(MutableBytes into) const {
    if (!descriptor_.awaitInput())
        return std::nullopt;
    const auto count = descriptor_.readSome(into);
    if (!count)
        throwSystemFailure("read", name_);
    return count;
}

} // namespace pcl
