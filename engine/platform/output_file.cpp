#include "engine/platform/output_file.h"

#include "engine/platform/output_target.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>

namespace pcl {
namespace {

std::filesystem::path hiddenNameIn(const std::filesystem::path& folder) {
    static std::atomic<unsigned> serial = 0;
    return folder / fmt::format(".pclscope-{}-{}.part", getpid(), serial++);
}

std::string procLinkTo(const Descriptor& file) {
    return fmt::format("/proc/self/fd/{}", file.number());
}

/// Some file systems cannot be asked to, which is no failure.
bool flushToDisk(const Descriptor& file) {
    return fsync(file.number()) == 0 || errno == EINVAL || errno == ENOTSUP;
}

/// Access control lists are among these.
void copyExtendedAttributes(const Descriptor& from, const Descriptor& to) {
    constexpr std::size_t largest = std::size_t{64} * 1024;
    std::string names(largest, '\0');
    std::string value(largest, '\0');
    const ssize_t length = flistxattr(from.number(), names.data(), largest - 1);
    for (const char* name = names.data(); name - names.data() < length; name += std::strlen(name) + 1) {
        if (const ssize_t size = fgetxattr(from.number(), name, value.data(), largest); size >= 0)
            fsetxattr(to.number(), name, value.data(), size, 0);
    }
}

} // namespace

OutputFile::OutputFile(std::filesystem::path path, Access access) : path_(std::move(path)) {
    const OutputTarget target = outputTarget(path_);
    target_ = target.path;
    // Opening an old file, without emptying it, also respects its write protection, which a rename would go round.
    existing_ =
        Descriptor(target.descriptor
                       ? fcntl(*target.descriptor, F_DUPFD_CLOEXEC, 0)
                       : open(target_.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY | (target.isHeldOpen ? O_APPEND : 0)));
    if (!existing_.isOpen()) {
        require(errno == ENOENT && target_.has_filename() && openDraft(target_.parent_path()));
        renames_ = true;
        return;
    }
    struct stat status{};
    require(fstat(existing_.number(), &status) == 0);
    isStream_ = target.descriptor || target.isHeldOpen || !S_ISREG(status.st_mode);
    if (!isStream_)
        prepareToReplace();
    else if (access == Access::Seeking)
        openDraftElsewhere();
}

OutputFile::~OutputFile() {
    dropDraft();
}

bool OutputFile::openDraft(const std::filesystem::path& folder) {
    draft_ = Descriptor(open((folder / ".").c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, 0666));
    if (draft_.isOpen() && ::access(procLinkTo(draft_).c_str(), F_OK) == 0)
        return true;
    for (;;) {
        const std::filesystem::path name = hiddenNameIn(folder);
        draft_ = Descriptor(open(name.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
        if (draft_.isOpen())
            draftName_ = name;
        if (draft_.isOpen() || errno != EEXIST)
            return draft_.isOpen();
    }
}

void OutputFile::openDraftElsewhere() {
    std::error_code error;
    const std::filesystem::path folder = std::filesystem::temp_directory_path(error);
    require(openDraft(error ? "/tmp" : folder));
    fchmod(draft_.number(), 0600);
}

void OutputFile::prepareToReplace() {
    if (!openDraft(target_.parent_path())) {
        openDraftElsewhere();
        return;
    }
    struct stat old{};
    fstat(existing_.number(), &old);
    fchmod(draft_.number(), old.st_mode & 0777);
    copyExtendedAttributes(existing_, draft_);
    renames_ = old.st_nlink == 1 && fchown(draft_.number(), old.st_uid, old.st_gid) == 0;
}

void OutputFile::write(Bytes bytes) {
    require((draft_.isOpen() ? draft_ : existing_).writeAll(bytes));
}

void OutputFile::commit(Sync sync) {
    if (renames_) {
        require((sync == Sync::IfReplacing && !existing_.isOpen()) || flushToDisk(draft_));
        // A file that is mounted into a container can be written, but not replaced.
        renames_ = renameDraft();
        require(renames_ || (existing_.isOpen() && errno == EBUSY));
    }
    if (!renames_ && draft_.isOpen())
        copyDraft();
    dropDraft();
    require(draft_.close() && existing_.close());
}

bool OutputFile::commitAsNew(const std::filesystem::path& path) {
    std::error_code error;
    if (std::filesystem::exists(std::filesystem::symlink_status(path, error)))
        return false;
    path_ = target_ = path;
    require(flushToDisk(draft_));
    // A draft that has a name is renamed over an empty file, which takes the new name first.
    const bool taken = draftName_.empty()
                           ? nameDraft(path)
                           : Descriptor(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)).isOpen();
    if (!taken && errno == EEXIST)
        return false;
    require(taken && (draftName_.empty() || renameDraft()) && draft_.close());
    flushToDisk(Descriptor(open((path.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)));
    return true;
}

bool OutputFile::nameDraft(const std::filesystem::path& name) const {
    return linkat(AT_FDCWD, procLinkTo(draft_).c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool OutputFile::renameDraft() {
    while (draftName_.empty()) {
        const std::filesystem::path name = hiddenNameIn(target_.parent_path());
        if (nameDraft(name))
            draftName_ = name;
        else if (errno != EEXIST)
            return false;
    }
    if (rename(draftName_.c_str(), target_.c_str()) != 0)
        return false;
    draftName_.clear();
    return true;
}

void OutputFile::copyDraft() {
    const off_t size = lseek(draft_.number(), 0, SEEK_END);
    require(size >= 0 && lseek(draft_.number(), 0, SEEK_SET) == 0);
    // A full disk should show before the first old byte is lost.
    if (!isStream_ && size > 0)
        require(fallocate(existing_.number(), FALLOC_FL_KEEP_SIZE, 0, size) == 0 ||
                (errno != ENOSPC && errno != EDQUOT));
    Buffer block(std::size_t{256} * 1024);
    for (auto count = draft_.readSome(block); count != 0U; count = draft_.readSome(block))
        require(count && existing_.writeAll(slice(block, 0, *count)));
    require(isStream_ || (ftruncate(existing_.number(), size) == 0 && flushToDisk(existing_)));
}

void OutputFile::dropDraft() {
    if (!draftName_.empty())
        unlink(draftName_.c_str());
    draftName_.clear();
}

void OutputFile::require(bool succeeded) const {
    if (!succeeded)
        throwSystemFailure("write", path_ == "-" ? "standard output" : std::string_view(path_.native()));
}

void surviveFileSizeLimit() {
    // Unlike ignoring the signal, a handler is not passed on to the programs that we start.
    std::signal(SIGXFSZ, [](int /*number*/) {});
}

} // namespace pcl
