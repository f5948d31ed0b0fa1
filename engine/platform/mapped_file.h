#pragma once

#include "engine/platform/input_file.h"

#include <memory>

namespace pcl {

/// A file's bytes, mapped into memory. If the file shrinks, the part that it lost reads as zeros, so a reader asks
/// `isIntact` before it trusts what it has read.
class MappedFile {
public:
    /// Null if the file is empty, is not a regular file, or cannot be mapped.
    static std::shared_ptr<const MappedFile> map(std::shared_ptr<const InputFile> file);

    /// Takes over a mapping.
    MappedFile(std::shared_ptr<const InputFile> file, Bytes mapping);
    MappedFile(const MappedFile&) = delete;
    MappedFile& operator=(const MappedFile&) = delete;
    ~MappedFile();

    Bytes bytes() const { return bytes_; }
    /// False once the file has shrunk, or has been written afresh in its place. It may grow.
    bool isIntact() const;

private:
    /// A few bytes from all over the file.
    Buffer sample() const;

    std::shared_ptr<const InputFile> file_;
    Bytes bytes_;
    std::size_t guard_;
    Buffer firstSample_;
};

} // namespace pcl
