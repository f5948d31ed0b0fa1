#include "engine/input/archive/gzip.h"

#include "engine/base/bitmap.h"
#include "engine/base/limits.h"
#include "engine/input/byte_store.h"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

namespace pcl {
namespace {

class Inflater {
public:
    Inflater(Bytes data, int windowBits, std::size_t limit, const Progress& progress)
        : rest_(data), total_(data.size()), progress_(progress), store_(std::make_shared<ByteStore>(limit)) {
        if (inflateInit2(&stream_, windowBits) != Z_OK)
            throw std::bad_alloc();
    }
    Inflater(const Inflater&) = delete;
    Inflater& operator=(const Inflater&) = delete;
    ~Inflater() { inflateEnd(&stream_); }

    Bytes rest() const { return rest_; }

    /// Inflates one member. False if it could not be read to its end.
    bool member() {
        inflateReset(&stream_);
        for (bool ended = false; !ended && problems_.empty(); ended = step())
            reportProgress(progress_, total_ - rest_.size(), total_);
        return problems_.empty();
    }

    void reportDamage(std::string message) {
        problems_.push_back({ProblemId::ContainerDamaged, store_->bytes().size(), 0, std::move(message)});
    }

    Unwrapped finish() { return {store_->bytes(), store_, std::move(problems_)}; }

private:
    /// True at the end of the member.
    bool step() {
        // With no room left, a spare byte shows whether there is really more to come.
        std::uint8_t spare = 0;
        const MutableBytes room = store_->room();
        const MutableBytes output = room.empty() ? MutableBytes(&spare, 1) : room;
        const Bytes input = slice(rest_, 0, 64 * limits::mebibyte);
        stream_.next_in = input.data();
        stream_.avail_in = static_cast<uInt>(input.size());
        stream_.next_out = output.data();
        stream_.avail_out = static_cast<uInt>(output.size());
        const int result = inflate(&stream_, Z_NO_FLUSH);
        const std::size_t made = output.size() - stream_.avail_out;
        rest_ = slice(rest_, input.size() - stream_.avail_in);
        store_->keep(std::min(made, room.size()));

        if (made > room.size())
            problems_.push_back(sizeLimitProblem(store_->bytes().size()));
        else if (result == Z_BUF_ERROR)
            reportDamage("The compressed data is cut off. The job is read up to there.");
        else if (result != Z_OK && result != Z_STREAM_END)
            reportDamage(fmt::format("The compressed data is corrupt ({}), so the job may be wrong or incomplete.",
                                     stream_.msg != nullptr ? stream_.msg : zError(result)));
        return result == Z_STREAM_END;
    }

    Bytes rest_;
    std::size_t total_;
    const Progress& progress_;
    std::shared_ptr<ByteStore> store_;
    z_stream stream_{};
    std::vector<Problem> problems_;
};

} // namespace

bool isGzip(Bytes bytes) {
    return asText(bytes).starts_with("\x1F\x8B\x08");
}

Unwrapped gunzip(Bytes file, std::size_t limit, const Progress& progress) {
    constexpr int gzipFraming = 16;
    Inflater inflater(file, gzipFraming + MAX_WBITS, limit, progress);
    bool sound = true;
    while (sound && isGzip(inflater.rest()))
        sound = inflater.member();
    if (sound && !allBytesAre(inflater.rest(), 0))
        inflater.reportDamage(
            fmt::format("After the gzip data come {} that cannot be read.", counted(inflater.rest().size(), "byte")));
    return inflater.finish();
}

Unwrapped inflateBare(Bytes data, std::size_t limit, const Progress& progress) {
    Inflater inflater(data, -MAX_WBITS, limit, progress);
    inflater.member();
    return inflater.finish();
}

} // namespace pcl
