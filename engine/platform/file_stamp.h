#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace pcl {

/// Tells one state of a file from another, and from any other file that takes its name.
struct FileStamp {
    std::uint64_t device = 0;
    std::uint64_t node = 0;
    std::int64_t size = 0;
    std::int64_t seconds = 0; ///< Of the latest write.
    std::int64_t nanoseconds = 0;

    bool operator==(const FileStamp&) const = default;
};

/// Of the file that the path leads to now. Nothing unless that is a regular file.
std::optional<FileStamp> stampOf(const std::filesystem::path& path);

} // namespace pcl
