#include "engine/export/deflated_rows.h"

#include "engine/export/run_block.h"

#include <isa-l/igzip_lib.h>
#include <libdeflate.h>

#include <cstring>

namespace pcl {
namespace {

/// Makes a zlib stream of bands: as runs where they are plain, and through ISA-L where they are busy.
class BandDeflater {
public:
    /// A band is plain when its runs take a symbol for no fewer than `bytesPerSymbol` bytes.
    void add(MutableBytes band, std::size_t bytesPerSymbol) {
        constexpr std::size_t symbolsPerBlock = 1 << 15;
        checksum_ = libdeflate_adler32(checksum_, band.data(), band.size());
        const bool plain = runs_.add(band, band.size() / bytesPerSymbol);
        if (!plain || runs_.symbols() >= symbolsPerBlock)
            runs_.flush(output_);
        if (!plain)
            addBusy(band);
    }

    Buffer finish() {
        runs_.flush(output_);
        output_.insert(output_.end(), {0x03, 0x00}); // An empty last block.
        appendU32(output_, checksum_);
        return std::move(output_);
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
        output_.insert(output_.end(), block_.data(), stream_->next_out);
    }

    RunBlock runs_;
    std::unique_ptr<isal_zstream> stream_ = std::make_unique_for_overwrite<isal_zstream>();
    std::unique_ptr<std::uint8_t[]> memory_ = std::make_unique_for_overwrite<std::uint8_t[]>(ISAL_DEF_LVL1_DEFAULT);
    Buffer block_;
    Buffer output_{0x78, 0x01};
    std::uint32_t checksum_ = 1;
};

/// Colour is written as the difference from the row above; bits compress better as they are.
void filterRow(Bytes row, const std::uint8_t* above, bool mono, std::uint8_t* __restrict line) {
    constexpr std::uint8_t filterNone = 0;
    constexpr std::uint8_t filterUp = 2;
    *line++ = mono ? filterNone : filterUp;
    if (mono)
        std::memcpy(line, row.data(), row.size());
    for (std::size_t at = 0; !mono && at < row.size(); ++at)
        line[at] = static_cast<std::uint8_t>(row[at] - above[at]);
}

} // namespace

Buffer deflatedRows(const PageImage& picture) {
    const std::size_t stride = picture.stride();
    const bool mono = picture.depth == Depth::Mono;
    BandDeflater deflater;
    Buffer above(stride);
    Buffer filtered;
    picture.forEachBand([&](const Bitmap& band) {
        filtered.resize((stride + 1) * band.height());
        for (int y = 0; y < band.height(); ++y)
            filterRow({band.row(y), stride}, y == 0 ? above.data() : band.row(y - 1), mono,
                      &filtered[(stride + 1) * y]);
        std::memcpy(above.data(), band.row(band.height() - 1), stride);
        deflater.add(filtered, mono ? 128 : 24);
    });
    return deflater.finish();
}

} // namespace pcl
