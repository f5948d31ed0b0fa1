#pragma once

#include "engine/platform/descriptor.h"

#include <filesystem>

namespace pcl {

/// A file that appears whole or not at all: it is written beside its target and renamed by `commit`. A target that is
/// a device or a pipe is written directly. Failures throw Failure, with the path and the reason.
class OutputFile {
public:
    explicit OutputFile(std::filesystem::path path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Removes what was written, unless it was committed.
    ~OutputFile();

    void write(Bytes bytes);
    void commit();
    /// Commits under another name in the same folder. If that name is taken, it does nothing and returns false.
    bool commitAsNew(const std::filesystem::path& path);

    /// For libraries that seek. It stays ours to close, and a file's is open for reading too.
    int descriptor() const { return descriptor_.number(); }

private:
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    std::filesystem::path target_;    ///< `path_` with its symbolic links followed.
    std::filesystem::path temporary_; ///< Empty when there is nothing to rename or remove.
    Descriptor descriptor_;
};

/// Whether both paths lead to one file that exists. "-" is standard input.
bool sameFile(const std::filesystem::path& first, const std::filesystem::path& second);

} // namespace pcl
