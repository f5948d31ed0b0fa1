#include "engine/platform/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>

namespace pcl {
namespace {

std::optional<struct stat> statusOf(const std::filesystem::path& path) {
    struct stat status{};
    const int result = path == "-" ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status);
    return result == 0 ? std::optional(status) : std::nullopt;
}

std::filesystem::path temporaryBeside(const std::filesystem::path& target) {
    static std::atomic<unsigned> serial = 0;
    return target.parent_path() / fmt::format(".pclscope-{}-{}.part", getpid(), serial++);
}

} // namespace

OutputFile::OutputFile(std::filesystem::path path) : path_(std::move(path)), target_(path_) {
    struct stat existing{};
    const bool exists = stat(path_.c_str(), &existing) == 0;
    if (exists && !S_ISREG(existing.st_mode)) {
        descriptor_ = Descriptor(open(path_.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY));
        if (!descriptor_.isOpen())
            fail();
        return;
    }
    if (exists) {
        // A rename would go round the file's own write protection.
        if (access(path_.c_str(), W_OK) != 0)
            fail();
        std::error_code error;
        if (auto resolved = std::filesystem::canonical(path_, error); !error)
            target_ = std::move(resolved);
    }
    while (!descriptor_.isOpen()) {
        temporary_ = temporaryBeside(target_);
        descriptor_ = Descriptor(open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (!descriptor_.isOpen() && errno != EEXIST)
            fail();
    }
    if (exists)
        fchmod(descriptor_.number(), existing.st_mode & 0777);
}

OutputFile::~OutputFile() {
    if (!temporary_.empty())
        unlink(temporary_.c_str());
}

void OutputFile::write(Bytes bytes) {
    if (!descriptor_.writeAll(bytes))
        fail();
}

void OutputFile::commit() {
    if (!descriptor_.close() || (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0))
        fail();
    temporary_.clear();
}

bool OutputFile::commitAsNew(const std::filesystem::path& path) {
    const Descriptor claim(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    if (!claim.isOpen() && errno == EEXIST)
        return false;
    path_ = target_ = path;
    if (!claim.isOpen())
        fail();
    commit();
    return true;
}

void OutputFile::fail() const {
    throwSystemFailure("write", path_.native());
}

bool sameFile(const std::filesystem::path& first, const std::filesystem::path& second) {
    const auto a = statusOf(first);
    const auto b = statusOf(second);
    return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

} // namespace pcl
