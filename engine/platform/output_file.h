#pragma once

#include "engine/platform/descriptor.h"

#include <filesystem>

namespace pcl {

/// A file that appears whole or not at all. It is written as a draft with no name, which even a killed program does
/// not leave behind, and `commit` renames that over the target.
///
/// Where a new file could not stand in for the old one, because that has other hard links, an owner that we cannot
/// give, or a folder that we cannot change, the finished draft is copied into it. A device, a pipe and "-", which is
/// standard output, are written directly. Failures throw Failure, with the path and the reason.
class OutputFile {
public:
    enum class Access : std::uint8_t {
        InOrder,
        Seeking, ///< `descriptor` can seek and read, even when the target cannot.
    };
    enum class Sync : std::uint8_t {
        Always,
        /// For a long series of files that can be made again, where waiting for the disk would take most of the time.
        IfReplacing,
    };

    explicit OutputFile(std::filesystem::path path, Access access = Access::InOrder);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Removes what was written, unless it was committed.
    ~OutputFile();

    void write(Bytes bytes);
    void commit(Sync sync = Sync::Always);
    /// Commits under another name in the same folder. If that name is taken, it does nothing and returns false.
    bool commitAsNew(const std::filesystem::path& path);

    /// For libraries that write by themselves. It stays ours to close.
    int descriptor() const { return (draft_.isOpen() ? draft_ : existing_).number(); }

private:
    bool openDraft(const std::filesystem::path& folder);
    void openDraftElsewhere();
    void prepareToReplace();
    bool nameDraft(const std::filesystem::path& name) const;
    bool renameDraft();
    void copyDraft();
    void dropDraft();
    void require(bool succeeded) const;

    std::filesystem::path path_;
    std::filesystem::path target_; ///< `path_` with its symbolic links followed.
    Descriptor existing_;          ///< The target, if it was there.
    bool isStream_ = false;        ///< The target is added to, not replaced.
    bool renames_ = false;
    Descriptor draft_;
    std::filesystem::path draftName_; ///< Only on file systems that have no files without a name.
};

/// Has a write past `ulimit -f` fail with a message, where it would end the program.
void surviveFileSizeLimit();

} // namespace pcl
