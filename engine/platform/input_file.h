#pragma once

#include "engine/platform/descriptor.h"

#include <filesystem>
#include <string>

namespace pcl {

/// A file, pipe or device that is open for reading. Failures throw Failure.
class InputFile {
public:
    /// "-" is standard input.
    explicit InputFile(const std::filesystem::path& path);

    const Descriptor& descriptor() const { return descriptor_; }
    /// The size of a regular file that is read from its start, and otherwise 0.
    std::uint64_t size() const { return size_; }
    /// Whether that file is now shorter than it was when it was opened.
    bool hasShrunk() const;
    /// How many bytes came: 0 at the end, and nothing if the writer has been quiet for a moment.
    std::optional<std::size_t> read(MutableBytes into) const;

private:
    std::string name_;
    Descriptor descriptor_;
    std::uint64_t size_ = 0;
};

} // namespace pcl
