#pragma once

#include <filesystem>
#include <optional>

namespace pcl {

/// Where the path that a user gave for a result leads.
struct OutputTarget {
    /// With its symbolic links followed, also one that leads to no file yet.
    std::filesystem::path path;
    /// Set for "-", /dev/stdout, /dev/fd/3 and links to them. Opening such a path afresh would forget that the shell
    /// opened it for appending.
    std::optional<int> descriptor;
    /// It is a descriptor of another process.
    bool isHeldOpen = false;
};

/// Throws Failure for a loop of links.
OutputTarget outputTarget(const std::filesystem::path& path);

/// Whether what is written to the path would mix with what the program prints.
bool leadsToStandardOutput(const std::filesystem::path& path);

/// Whether writing to `output` would write to the file `input`. "-" is standard output, or standard input.
bool sameFile(const std::filesystem::path& output, const std::filesystem::path& input);

} // namespace pcl
