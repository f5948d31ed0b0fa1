#include "engine/export/deflated_rows.h"

#include "engine/base/parallel.h"
#include "engine/export/run_block.h"

#include <isa-l/igzip_lib.h>
#include <libdeflate.h>
#include <zlib.h>

#include <cstring>

namespace pcl {
namespace {

/// Whole blocks of a Deflate stream, which do not refer to those before them.
struct DeflatedPart {
    Buffer blocks;
    std::uint32_t checksum = 1; ///< Of the bytes that they stand for.
    std::size_t size = 0;
};

/// Deflates bands: as runs where they are plain, and through ISA-L where they are busy.
class BandDeflater {
public:
    /// A band is plain when its runs take a symbol for no fewer than `bytesPerSymbol` bytes.
    void add(MutableBytes band, std::size_t bytesPerSymbol) {
        constexpr std::size_t symbolsPerBlock = 1 << 15;
        part_.checksum = libdeflate_adler32(part_.checksum, band.data(), band.size());
        part_.size += band.size();
        const bool plain = runs_.add(band, band.size() / bytesPerSymbol);
        if (!plain || runs_.symbols() >= symbolsPerBlock)
            runs_.flush(part_.blocks);
        if (!plain)
            addBusy(band);
    }

    DeflatedPart finish() {
        runs_.flush(part_.blocks);
        return std::move(part_);
    }

private:
    void addBusy(MutableBytes band) {
        block_.resize(std::max(block_.size(), band.size() + band.size() / 8 + ISAL_DEF_MAX_HDR_SIZE));
        isal_deflate_stateless_init(stream_.get());
        stream_->level = 1;
        stream_->level_buf = memory_.get();
        stream_->level_buf_size = ISAL_DEF_LVL1_DEFAULT;
        stream_->flush = FULL_FLUSH;
        stream_->next_in = band.data();
        stream_->avail_in = static_cast<std::uint32_t>(band.size());
        stream_->next_out = block_.data();
        stream_->avail_out = static_cast<std::uint32_t>(block_.size());
        if (isal_deflate_stateless(stream_.get()) != COMP_OK)
            throw Failure("the page could not be compressed");
        part_.blocks.insert(part_.blocks.end(), block_.data(), stream_->next_out);
    }

    RunBlock runs_;
    // These start as zeros: ISA-L reads some of them before it writes, and a page would give other bytes each time.
    std::unique_ptr<isal_zstream> stream_ = std::make_unique<isal_zstream>();
    std::unique_ptr<std::uint8_t[]> memory_ = std::make_unique<std::uint8_t[]>(ISAL_DEF_LVL1_DEFAULT);
    Buffer block_;
    DeflatedPart part_;
};

constexpr std::uint8_t filterNone = 0;
constexpr std::uint8_t filterUp = 2;

/// Writes a row as the difference from the row above, or as it is if none is given.
void filterRow(Bytes row, const std::uint8_t* above, std::uint8_t* __restrict line) {
    *line++ = above == nullptr ? filterNone : filterUp;
    if (above == nullptr)
        std::memcpy(line, row.data(), row.size());
    else if (std::memcmp(row.data(), above, row.size()) == 0)
        std::memset(line, 0, row.size());
    else
        for (std::size_t at = 0; at < row.size(); ++at)
            line[at] = static_cast<std::uint8_t>(row[at] - above[at]);
}

/// The same for every third byte. That cannot be done many bytes at once, so stretches like those above are left out.
void filterGreys(Bytes row, const std::uint8_t* above, std::uint8_t* __restrict line) {
    constexpr std::size_t stretch = 3 * 64;
    *line++ = above == nullptr ? filterNone : filterUp;
    std::memset(line, 0, row.size() / 3);
    if (above != nullptr && std::memcmp(row.data(), above, row.size()) == 0)
        return;
    for (std::size_t start = 0; start < row.size(); start += stretch) {
        const std::size_t end = std::min(start + stretch, row.size());
        if (above != nullptr && std::memcmp(&row[start], above + start, end - start) == 0)
            continue;
        for (std::size_t at = start, to = start / 3; at < end; at += 3, ++to)
            line[to] = static_cast<std::uint8_t>(row[at] - (above == nullptr ? 0 : above[at]));
    }
}

DeflatedPart deflatedPart(const std::function<void(const BandSink&)>& drawBands, bool asGreys) {
    constexpr std::size_t cachedBytes = 256 << 10;
    BandDeflater deflater;
    Buffer lastRow;
    Buffer filtered;
    drawBands([&](const Bitmap& band) {
        const std::size_t stride = band.stride();
        const int rowsAtOnce = std::max(static_cast<int>(cachedBytes / stride), pathStripRows);
        const std::size_t lineBytes = (asGreys ? stride / 3 : stride) + 1;
        const bool mono = band.depth() == Depth::Mono;
        for (int top = 0; top < band.height(); top += rowsAtOnce) {
            const int rows = std::min(rowsAtOnce, band.height() - top);
            filtered.resize(std::max(filtered.size(), lineBytes * rows));
            for (int y = top; y < top + rows; ++y) {
                const std::uint8_t* above = y > 0 ? band.row(y - 1) : lastRow.empty() ? nullptr : lastRow.data();
                // Bits compress better as they are.
                (asGreys ? filterGreys : filterRow)({band.row(y), stride}, mono ? nullptr : above,
                                                    &filtered[lineBytes * (y - top)]);
            }
            deflater.add(MutableBytes(filtered).first(lineBytes * rows), mono ? 128 : 24);
        }
        lastRow.assign(band.row(band.height() - 1), band.row(band.height()));
    });
    return deflater.finish();
}

class ZlibStream {
public:
    void add(const DeflatedPart& part) {
        append(bytes_, part.blocks);
        checksum_ = adler32_combine(checksum_, part.checksum, static_cast<z_off_t>(part.size));
    }

    Buffer finish() {
        bytes_.insert(bytes_.end(), {0x03, 0x00}); // An empty last block.
        appendU32(bytes_, static_cast<std::uint32_t>(checksum_));
        return std::move(bytes_);
    }

private:
    Buffer bytes_{0x78, 0x01};
    uLong checksum_ = 1;
};

} // namespace

Buffer deflatedRows(const std::function<void(const BandSink&)>& drawBands) {
    ZlibStream stream;
    stream.add(deflatedPart(drawBands, false));
    return stream.finish();
}

Buffer deflatedRows(const Bitmap& picture) {
    return deflatedRows([&picture](const BandSink& take) { take(picture); });
}

Buffer deflatedRows(const PageImage& picture, bool asGreys) {
    const std::vector<PageImage::Part> parts = picture.parts();
    const auto deflatePart = [&](std::size_t index) -> std::optional<DeflatedPart> {
        if (index >= parts.size())
            return std::nullopt;
        return deflatedPart([&](const BandSink& take) { picture.forEachBand(parts[index], take); }, asGreys);
    };
    ZlibStream stream;
    if (parts.size() == 1)
        stream.add(*deflatePart(0));
    else
        produceInParallel(0, deflatePart, [&stream](const DeflatedPart& part) { stream.add(part); });
    return stream.finish();
}

} // namespace pcl
