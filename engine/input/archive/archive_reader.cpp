#include "engine/input/archive/archive_reader.h"

#include "engine/base/text.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace pcl {
namespace {

/// libarchive turns names into the locale's encoding, and drops those that do not fit it.
class Utf8Names {
public:
    Utf8Names() {
        static const auto utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        earlier_ = uselocale(utf8);
    }
    Utf8Names(const Utf8Names&) = delete;
    Utf8Names& operator=(const Utf8Names&) = delete;
    ~Utf8Names() { uselocale(earlier_); }

private:
    locale_t earlier_;
};

bool supportCompression(archive* reader) {
    // Any other answer means that libarchive would run a program to do the work.
    return std::ranges::all_of(
        std::initializer_list<int (*)(archive*)>{archive_read_support_filter_xz, archive_read_support_filter_bzip2,
                                                 archive_read_support_filter_zstd, archive_read_support_filter_lz4,
                                                 archive_read_support_filter_lzip, archive_read_support_format_raw,
                                                 archive_read_support_format_empty},
        [reader](auto support) { return support(reader) == ARCHIVE_OK; });
}

} // namespace

ArchiveReader::ArchiveReader(Bytes file, Kind kind) : archive_(archive_read_new(), archive_read_free) {
    if (!archive_)
        throw std::bad_alloc();
    const Utf8Names names;
    if (kind == Kind::Archive) {
        archive_read_support_format_zip(archive_.get());
        archive_read_support_format_tar(archive_.get());
        archive_read_support_format_7zip(archive_.get());
    }
    isLost_ = (kind == Kind::Compressed && !supportCompression(archive_.get())) ||
              archive_read_open_memory(archive_.get(), file.data(), file.size()) != ARCHIVE_OK;
    if (isLost_)
        noteError();
    // With no filter that knows them, the bytes would come back as they are.
    if (!isLost_ && kind == Kind::Compressed && archive_filter_count(archive_.get()) < 2) {
        isLost_ = true;
        error_ = "its header is damaged";
    }
}

std::optional<ArchiveReader::Entry> ArchiveReader::next() {
    entryHasEnded_ = true;
    unread_ = {};
    zeros_ = 0;
    offset_ = 0;
    if (isLost_)
        return std::nullopt;
    error_.clear();
    const Utf8Names names;
    archive_entry* entry = nullptr;
    const int result = archive_read_next_header(archive_.get(), &entry);
    if (result != ARCHIVE_OK && result != ARCHIVE_WARN) {
        isLost_ = true;
        if (result != ARCHIVE_EOF)
            noteError();
        return std::nullopt;
    }
    entryHasEnded_ = false;
    const char* name = archive_entry_pathname(entry);
    return Entry{.name = name != nullptr ? name : "a file",
                 .size = static_cast<std::uint64_t>(std::max<std::int64_t>(archive_entry_size(entry), 0)),
                 .isFile = archive_entry_filetype(entry) == AE_IFREG,
                 .encrypted = archive_entry_is_data_encrypted(entry) != 0};
}

// archive_read_data would drop the sound bytes that it had gathered before an error.
std::size_t ArchiveReader::read(MutableBytes into) {
    while (unread_.empty() && zeros_ == 0 && !entryHasEnded_) {
        const void* block = nullptr;
        std::size_t size = 0;
        la_int64_t offset = offset_;
        const int result = archive_read_data_block(archive_.get(), &block, &size, &offset);
        entryHasEnded_ = result != ARCHIVE_OK;
        if (result != ARCHIVE_OK && result != ARCHIVE_EOF)
            noteError();
        isLost_ = result == ARCHIVE_FATAL;
        if (result < ARCHIVE_WARN)
            break;
        zeros_ = offset > offset_ ? offset - offset_ : 0;
        if (result != ARCHIVE_EOF && block != nullptr)
            unread_ = {static_cast<const std::uint8_t*>(block), size};
        offset_ = static_cast<std::int64_t>(static_cast<std::uint64_t>(offset) + size);
    }
    if (const std::size_t count = std::min<std::uint64_t>(zeros_, into.size()); count > 0) {
        std::ranges::fill(into.first(count), 0);
        zeros_ -= count;
        return count;
    }
    const Bytes taken = slice(unread_, 0, into.size());
    std::ranges::copy(taken, into.begin());
    unread_ = slice(unread_, taken.size());
    return taken.size();
}

std::uint64_t ArchiveReader::consumed() const {
    return std::max<std::int64_t>(archive_filter_bytes(archive_.get(), -1), 0);
}

void ArchiveReader::noteError() {
    const char* message = archive_error_string(archive_.get());
    error_ = displayable(trimmed(message != nullptr ? message : ""));
    if (error_.empty())
        error_ = "it is cut off";
}

} // namespace pcl
