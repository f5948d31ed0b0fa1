#pragma once

#include "engine/platform/input_file.h"

#include <memory>

namespace pcl {

/// A file's bytes, mapped into memory. If the file shrinks, the part that it lost reads as zeros.
class MappedFile {
public:
    /// Null if the file is empty, is not a regular file, or cannot be mapped.
    static std::shared_ptr<const MappedFile> map(const InputFile& file);

    /// Takes over a mapping.
    explicit MappedFile(Bytes mapping);
    MappedFile(const MappedFile&) = delete;
    MappedFile& operator=(const MappedFile&) = delete;
    ~MappedFile();

    Bytes bytes() const { return bytes_; }

private:
    Bytes bytes_;
    std::size_t guard_;
};

} // namespace pcl
