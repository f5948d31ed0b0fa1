#pragma once

#include "engine/base/failure.h"
#include "engine/base/problem.h"
#include "engine/input/language.h"
#include "engine/platform/file_stamp.h"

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
    std::string name;               ///< For titles and messages; safe to print.
    std::filesystem::path path;     ///< Empty when the job is not from a file.
    std::optional<FileStamp> stamp; ///< The state of that file just before it was read.
    bool isStandardInput = false;
    Language language = Language::Pcl;
    bool isLanguageChosen = false;             ///< By the user, in place of the guess.
    std::vector<std::string> containers;       ///< Outermost first, such as "gzip", "pcap", "IPP".
    std::vector<StreamInfo> streams;           ///< Empty unless the file can hold several jobs.
    std::size_t stream = 0;                    ///< Which of them `bytes` is.
    std::vector<Problem> problems;             ///< Found while unwrapping.
    std::shared_ptr<const void> storage;       ///< Keeps `bytes` alive.
    std::shared_ptr<const MappedFile> mapping; ///< Set when `bytes` are the file itself, which others may change.

    /// The language of every stretch, where that is not for each stretch's PJL and first bytes to say.
    std::optional<Language> imposedLanguage() const;
};

using SourcePtr = std::shared_ptr<const Source>;

struct OpenOptions {
    std::optional<std::size_t> stream; ///< From 0. By default, the first that holds PCL.
    Progress progress;
    std::optional<Language> language; ///< In place of the guess.
};

/// Opens a file, or standard input for "-". Throws Failure when it cannot be read, or lacks the stream.
SourcePtr openSource(const std::filesystem::path& path, const OpenOptions& options = {});

/// A job in memory, unwrapped as a file would be.
SourcePtr sourceFromBytes(Buffer bytes, std::string name, const OpenOptions& options = {});

/// The same job, to be read in that language; or with none, as it is guessed.
SourcePtr inLanguage(Source source, std::optional<Language> language);

/// What a file that is not drawn is, to follow "This is": such as "PDF" or "another language, ACL by its PJL".
std::string foreignLanguageText(const Source& source);

/// False if the job is read in place, and its file has lost bytes since it was opened.
bool isIntact(const Source& source);
/// Throws Failure if it has. Call it after reading them, before the result counts.
void requireIntact(const Source& source);

} // namespace pcl
