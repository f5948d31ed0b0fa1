#pragma once

#include "engine/base/bytes.h"

#include <memory>
#include <optional>
#include <string>

struct archive;

namespace pcl {

/// Goes through the files of an archive in memory, with libarchive. It writes no file and starts no program.
class ArchiveReader {
public:
    enum class Kind : std::uint8_t {
        Archive,
        Compressed, ///< Read as an archive of one file.
    };
    struct Entry {
        std::string name;
        std::uint64_t size = 0; ///< As stated; 0 if it is not.
        bool isFile = false;
        bool encrypted = false;
    };

    ArchiveReader(Bytes file, Kind kind);

    /// Nothing at the end, or where the archive is damaged.
    std::optional<Entry> next();
    /// More of the entry's bytes: 0 at its end, or where it is damaged.
    std::size_t read(MutableBytes into);
    /// Why the entries, or the bytes of this one, ended early. It is safe to print, and empty if they did not.
    const std::string& error() const { return error_; }
    /// How far into the archive the reading has come.
    std::uint64_t consumed() const;

private:
    void noteError();

    std::unique_ptr<archive, int (*)(archive*)> archive_;
    std::string error_;
    bool isLost_ = false;
    Bytes unread_;            ///< The rest of libarchive's latest block.
    std::uint64_t zeros_ = 0; ///< A hole that comes before that block, in a sparse file.
    std::int64_t offset_ = 0; ///< In the entry, of the end of that block.
    bool entryHasEnded_ = true;
};

} // namespace pcl
