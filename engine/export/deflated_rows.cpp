#include "engine/export/deflated_rows.h"

#include <isa-l/igzip_lib.h>

#include <cstring>

namespace pcl {
namespace {

constexpr std::uint8_t filterUp = 2;

class Deflater {
public:
    Deflater() {
        isal_deflate_init(stream_.get());
        stream_->level = 1;
        stream_->level_buf = scratch_.get();
        stream_->level_buf_size = ISAL_DEF_LVL1_DEFAULT;
        stream_->gzip_flag = IGZIP_ZLIB;
    }

    void add(MutableBytes bytes, bool last) {
        stream_->next_in = bytes.data();
        stream_->avail_in = static_cast<std::uint32_t>(bytes.size());
        stream_->end_of_stream = last ? 1 : 0;
        std::array<std::uint8_t, 32 * 1024> part; // NOLINT: ISA-L fills it.
        do {
            stream_->next_out = part.data();
            stream_->avail_out = part.size();
            if (isal_deflate(stream_.get()) != COMP_OK)
                throw Failure("the page could not be compressed");
            output.insert(output.end(), part.data(), stream_->next_out);
        } while (stream_->avail_in > 0 || stream_->avail_out == 0);
    }

    Buffer output;

private:
    std::unique_ptr<isal_zstream> stream_ = std::make_unique_for_overwrite<isal_zstream>();
    std::unique_ptr<std::uint8_t[]> scratch_ = std::make_unique_for_overwrite<std::uint8_t[]>(ISAL_DEF_LVL1_DEFAULT);
};

void subtract(const std::uint8_t* row, const std::uint8_t* above, std::size_t size, std::uint8_t* __restrict to) {
    for (std::size_t at = 0; at < size; ++at)
        to[at] = static_cast<std::uint8_t>(row[at] - above[at]);
}

} // namespace

Buffer deflatedRows(const Picture& picture) {
    const std::size_t stride = picture.stride();
    Deflater deflater;
    Buffer above(stride);
    Buffer filtered;
    picture.forEachBand([&](const Bitmap& band) {
        filtered.resize((stride + 1) * band.height());
        for (int y = 0; y < band.height(); ++y) {
            std::uint8_t* line = &filtered[(stride + 1) * y];
            line[0] = filterUp;
            subtract(band.row(y), y == 0 ? above.data() : band.row(y - 1), stride, line + 1);
        }
        std::memcpy(above.data(), band.row(band.height() - 1), stride);
        deflater.add(filtered, false);
    });
    deflater.add({}, true);
    return std::move(deflater.output);
}

} // namespace pcl
