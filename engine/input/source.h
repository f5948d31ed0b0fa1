#pragma once

#include "engine/base/failure.h"
#include "engine/base/problem.h"
#include "engine/input/language.h"

#include <filesystem>
#include <memory>
#include <optional>

namespace pcl {

class MappedFile;

/// One of the jobs in a capture or an archive.
struct StreamInfo {
    std::string description; ///< Such as "10.0.0.2:51000 to 10.0.0.9:9100".
    std::uint64_t size = 0;
};

/// The bytes of a job, out of whatever held them.
struct Source {
    Bytes bytes;
    std::string name;           ///< For titles and messages; safe to print.
    std::filesystem::path path; ///< Empty when the job is not from a file.
    bool isStandardInput = false;
    Language language = Language::Pcl;
    std::vector<std::string> containers;       ///< Outermost first, such as "gzip", "pcap", "IPP".
    std::vector<StreamInfo> streams;           ///< Empty unless the file can hold several jobs.
    std::size_t stream = 0;                    ///< Which of them `bytes` is.
    std::vector<Problem> problems;             ///< Found while unwrapping.
    std::shared_ptr<const void> storage;       ///< Keeps `bytes` alive.
    std::shared_ptr<const MappedFile> mapping; ///< Set when `bytes` are the file itself, which others may change.
};

using SourcePtr = std::shared_ptr<const Source>;

struct OpenOptions {
    std::optional<std::size_t> stream; ///< From 0. By default, the first that holds PCL.
    Progress progress;
};

/// Opens a file, or standard input for "-". Throws Failure when it cannot be read, or lacks the stream.
SourcePtr openSource(const std::filesystem::path& path, const OpenOptions& options = {});

/// A job in memory, unwrapped as a file would be.
SourcePtr sourceFromBytes(Buffer bytes, std::string name, const OpenOptions& options = {});

/// Throws Failure if the file has lost bytes since it was opened. Call it after reading them, before the result counts.
void requireIntact(const Source& source);

} // namespace pcl
