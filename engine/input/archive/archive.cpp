// Signatures: PKWARE's APPNOTE, POSIX ustar, the .xz file format, RFC 8878 (Zstandard) and ECMA-388 (OpenXPS).

#include "engine/input/archive/archive.h"

#include "engine/input/archive/archive_reader.h"
#include "engine/input/archive/gzip.h"
#include "engine/input/byte_store.h"
#include "engine/input/scanning.h"

#include <fmt/core.h>

#include <array>
#include <numeric>
#include <utility>

namespace pcl {
namespace {

using namespace std::string_view_literals;

/// Text may have "ustar" in the right place, and old archives have not, so it is the checksum that tells.
bool isTar(Bytes file) {
    constexpr std::size_t headerSize = 512;
    if (file.size() < headerSize || !scan::contains(asText(file.first(100)), "\0"sv))
        return false;
    const auto sum = [](Bytes bytes) { return std::accumulate(bytes.begin(), bytes.end(), std::uint64_t{0}); };
    const Bytes field = file.subspan(148, 8);
    std::string_view digits = trimmed(asText(field));
    return scan::takeNumber(digits, 8) == sum(file.first(headerSize)) - sum(field) + field.size() * ' ';
}

std::string_view archiveFormat(Bytes file) {
    const std::string_view text = asText(file);
    if (text.starts_with("PK\3\4") || text.starts_with("PK\5\6") || text.starts_with("PK\7\10PK"))
        return "ZIP";
    if (text.starts_with("7z\xBC\xAF\x27\x1C"))
        return "7z";
    if (text.starts_with("Rar!\x1A\7"))
        return "RAR";
    return isTar(file) ? "tar" : "";
}

bool isXpsPart(std::string_view path) {
    const std::string name = upperCase(path);
    return scan::contains(name, ".FDSEQ") || scan::contains(name, ".FPAGE") || scan::contains(name, ".FDOC/") ||
           name.ends_with(".FDOC") || name.starts_with("METADATA/JOB_PT.XML");
}

/// What macOS adds to an archive for each file.
bool isFinderData(std::string_view path) {
    const std::string_view name = path.substr(path.rfind('/') + 1);
    return name.starts_with("._") || name == ".DS_Store";
}

[[noreturn]] void throwPastLimit(std::size_t limit) {
    throw PastSizeLimit(fmt::format("it unpacks to more than the limit of {}; unpack it yourself, since a plain file "
                                    "has no limit",
                                    sizeText(limit)));
}

/// The size that the index at the end of an xz file states, or 0. It saves the seconds that measuring would take.
std::uint64_t sizeInXzIndex(Bytes file) {
    constexpr std::size_t footerSize = 12;
    if (file.size() < footerSize || !asText(file).ends_with("YZ"))
        return 0;
    const std::uint64_t indexSize = (__builtin_bswap32(readU32(file, file.size() - 8)) + std::uint64_t{1}) * 4;
    if (indexSize > file.size() - footerSize)
        return 0;
    Bytes index = file.last(indexSize + footerSize).first(indexSize);
    const auto takeNumber = [&index] {
        std::uint64_t number = 0;
        for (std::size_t shift = 0, more = 1; more != 0 && shift < 63; shift += 7, index = slice(index, 1)) {
            number |= std::uint64_t{readU8(index, 0) & 0x7FU} << shift;
            more = readU8(index, 0) & 0x80U;
        }
        return number;
    };
    std::uint64_t size = 0;
    for (std::uint64_t blocks = takeNumber() == 0 ? takeNumber() : 0; blocks > 0 && !index.empty(); --blocks) {
        takeNumber(); // The packed size.
        size += takeNumber();
    }
    return size;
}

using ReaderMaker = std::function<ArchiveReader()>;

/// Unpacks without keeping anything.
void requireWithinLimit(ArchiveReader reader, std::size_t limit, const Progress& progress) {
    Buffer block(std::size_t{256} * 1024);
    for (std::uint64_t size = 0; const std::size_t count = reader.read(block);) {
        size += count;
        if (size > limit)
            throwPastLimit(limit);
        reportProgress(progress, size, limit);
    }
}

/// Reads the file that `open` gives a reader for. One that is on course to pass the limit is measured first, so that
/// refusing it takes little memory.
Unwrapped unpack(const ReaderMaker& open, std::size_t packedSize, std::size_t limit, const Progress& progress) {
    ArchiveReader reader = open();
    const auto store = std::make_shared<ByteStore>(limit + 1);
    for (bool measured = false;;) {
        const MutableBytes room = store->room();
        if (room.empty())
            throw PastSizeLimit("there is not enough memory to unpack it");
        const std::size_t count = reader.read(room);
        if (count == 0)
            break;
        store->keep(count);
        const std::size_t size = store->bytes().size();
        if (size > limit)
            throwPastLimit(limit);
        const double share = static_cast<double>(reader.consumed()) / static_cast<double>(packedSize);
        const bool onCourse = static_cast<double>(size) > share * static_cast<double>(limit) || size > limit / 4;
        if (size > limit / 64 && onCourse && !std::exchange(measured, true))
            requireWithinLimit(open(), limit, progress);
        reportProgress(progress, reader.consumed(), packedSize);
    }
    Unwrapped contents{store->bytes(), store};
    if (reader.error().empty())
        return contents;
    if (contents.bytes.empty())
        throw Failure(fmt::format("it cannot be unpacked ({})", reader.error()));
    contents.problems.push_back(
        {ProblemId::ContainerDamaged, contents.bytes.size(), 0,
         fmt::format("The packed data is cut off or corrupt ({}), so the job may be wrong or incomplete.",
                     reader.error())});
    return contents;
}

Unwrapped headOf(ArchiveReader& reader) {
    Buffer head(std::size_t{64} * 1024);
    std::size_t size = 0;
    while (const std::size_t count = size < head.size() ? reader.read(MutableBytes(head).subspan(size)) : 0)
        size += count;
    return holding(Buffer(head.begin(), head.begin() + size));
}

/// The part for the file that the reader is at, which is the archive's entry number `index`.
Part partFor(Bytes file, ArchiveReader& reader, const ArchiveReader::Entry& entry, std::size_t index,
             std::size_t limit) {
    Part part{.description = displayable(entry.name), .containers = {std::string(archiveFormat(file))}};
    if (entry.size > limit)
        throwPastLimit(limit);
    part.head = entry.encrypted ? Unwrapped() : headOf(reader);
    part.size = std::max<std::uint64_t>(entry.size, part.head.bytes.size());
    if (entry.encrypted)
        part.refusal = "it is encrypted; unpack it with its password first";
    else if (part.head.bytes.empty() && !reader.error().empty())
        part.refusal = fmt::format("it cannot be unpacked ({})", reader.error());
    const ReaderMaker open = [file, index] {
        ArchiveReader fresh(file, ArchiveReader::Kind::Archive);
        for (std::size_t passed = 0; passed <= index; ++passed)
            fresh.next();
        return fresh;
    };
    part.read = [=](const Progress& progress) { return unpack(open, file.size(), limit, progress); };
    return part;
}

} // namespace

std::string_view compressionOf(Bytes file) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 5> signatures{{
        {"\3757zXZ\0"sv, "xz"},
        {"\x28\xB5\x2F\xFD", "zstd"},
        {"\x50\x2A\x4D\x18", "zstd"}, // pzstd starts with a frame that is to be skipped.
        {"\x04\x22\x4D\x18", "LZ4"},
        {"LZIP\1", "lzip"},
    }};
    const std::string_view text = asText(file);
    for (const auto& [signature, name] : signatures) {
        if (text.starts_with(signature))
            return name;
    }
    if (text.starts_with("BZh") && asText(slice(file, 4, 6)) == "1AY&SY")
        return "bzip2";
    return isGzip(file) ? "gzip" : "";
}

Unwrapped decompressed(Bytes file, std::size_t limit, const Progress& progress) {
    if (isGzip(file))
        return gunzip(file, limit, progress);
    if (compressionOf(file) == "xz" && sizeInXzIndex(file) > limit)
        throwPastLimit(limit);
    const ReaderMaker open = [file] {
        ArchiveReader reader(file, ArchiveReader::Kind::Compressed);
        reader.next();
        return reader;
    };
    return unpack(open, file.size(), limit, progress);
}

bool isArchive(Bytes file) {
    return !archiveFormat(file).empty();
}

Bundle readArchive(Bytes file, std::size_t limit, const Progress& progress) {
    const std::string_view format = archiveFormat(file);
    if (format == "RAR")
        throw Failure("it is a RAR archive; unpack it first");
    ArchiveReader reader(file, ArchiveReader::Kind::Archive);
    Bundle parts;
    bool isOfficeDocument = false;
    std::uint64_t total = 0;
    for (std::size_t index = 0; const auto entry = reader.next(); ++index) {
        reportProgress(progress, reader.consumed(), file.size());
        if (format == "ZIP" && isXpsPart(entry->name))
            return {};
        if (index == mostArchiveFiles)
            throw Failure(fmt::format("it is past the limit of {} files in an archive", mostArchiveFiles));
        // To get past a file in 7z, it has to be unpacked.
        total += format == "7z" ? entry->size : 0;
        if (total > limit)
            throwPastLimit(limit);
        isOfficeDocument = isOfficeDocument || entry->name == "[Content_Types].xml" || entry->name == "mimetype";
        if (!entry->isFile || isFinderData(entry->name))
            continue;
        if (Part part = partFor(file, reader, *entry, index, limit); part.size > 0 || !part.refusal.empty())
            parts.push_back(std::move(part));
    }
    if (isOfficeDocument)
        throw Failure("it is an office document, not a print job; print it to a file with a PCL driver");
    if (parts.empty() && reader.error().empty())
        throw Failure(fmt::format("the {} archive is empty", format));
    // The job may be in what is lost, so a note before the damage must not pass for it.
    if (!reader.error().empty())
        parts.push_back({.description = parts.empty() ? "" : "after " + parts.back().description,
                         .refusal = fmt::format("the {} archive cannot be read ({})", format, reader.error())});
    return parts;
}

} // namespace pcl
