#include "tests/engine/codec/reference_encoders.h"

#include <algorithm>
#include <array>

namespace pcl::test {
namespace {

using Colour = std::array<int, 3>;

class AnyhowEncoder {
public:
    AnyhowEncoder(Bytes row, Bytes seed, int unit, std::mt19937& random)
        : row_(row), seed_(seed), unit_(unit), size_(static_cast<int>(row.size()) / unit), random_(random) {}

    Buffer encode(int number) {
        while (at_ < size_) {
            const int skip = number >= 3 ? skipUnchanged() : 0;
            if (at_ == size_)
                break;
            switch (number) {
            case 0: copy(size_); break;
            case 1: runLength(); break;
            case 2: packBits(); break;
            case 3: deltaRow(skip); break;
            case 9: replacementDelta(skip); break;
            default: rgbDelta(skip);
            }
        }
        return out_;
    }

private:
    bool same(Bytes other, int there, int here) const {
        return std::ranges::equal(slice(other, there * unit_, unit_), slice(row_, here * unit_, unit_));
    }
    int skipUnchanged() {
        const int from = at_;
        while (at_ < size_ && same(seed_, at_, at_))
            ++at_;
        return at_ - from;
    }
    int run(int most) const {
        int count = 1;
        while (count < most && at_ + count < size_ && same(row_, at_, at_ + count))
            ++count;
        return count;
    }
    int anyCount(int most) {
        const int limit = std::min({most, size_ - at_, random_() % 8 == 0 ? 600 : 10});
        return 1 + static_cast<int>(random_() % limit);
    }
    void put(int value) { out_.push_back(static_cast<std::uint8_t>(value)); }
    void extend(int value, int largest) {
        for (value -= largest; value >= 0; value -= 255)
            put(std::min(value, 255));
    }
    void copy(int count) {
        while (count-- > 0)
            put(row_[at_++]);
    }
    void repeat(int count) {
        put(row_[at_]);
        at_ += count;
    }

    void runLength() {
        put(run(256) - 1);
        repeat(run(256));
    }
    void packBits() {
        if (random_() % 16 == 0)
            put(-128);
        if (run(128) > 1) {
            put(1 - run(128));
            return repeat(run(128));
        }
        const int count = anyCount(128);
        put(count - 1);
        copy(count);
    }
    void deltaRow(int skip) {
        const int count = anyCount(8);
        put((count - 1) * 32 + std::min(skip, 31));
        extend(skip, 31);
        copy(count);
    }
    void replacementDelta(int skip) {
        if (const int count = run(size_); count > 1) {
            put(128 + std::min(skip, 3) * 32 + std::min(count - 2, 31));
            extend(skip, 3);
            extend(count - 2, 31);
            return repeat(count);
        }
        const int count = anyCount(size_);
        put(std::min(skip, 15) * 8 + std::min(count - 1, 7));
        extend(skip, 15);
        extend(count - 1, 7);
        copy(count);
    }

    static Colour colour(Bytes row, int at) { return {row[at * 3], row[at * 3 + 1], row[at * 3 + 2] / 2}; }
    void putPixel(int at) {
        const Colour now = colour(row_, at);
        const Colour above = colour(seed_, at);
        const Colour change{now[0] - above[0], now[1] - above[1], now[2] - above[2]};
        if (std::ranges::all_of(change, [](int by) { return by >= -16 && by < 16; })) {
            const int code = 0x8000 | (change[0] & 31) << 10 | (change[1] & 31) << 5 | (change[2] & 31);
            put(code >> 8);
            return put(code);
        }
        const int code = now[0] << 15 | now[1] << 7 | now[2];
        put(code >> 16);
        put(code >> 8);
        put(code);
    }
    int firstPixelSource() const {
        if (at_ > 0 && same(row_, at_ - 1, at_))
            return 1;
        if (same(seed_, at_ + 1, at_))
            return 2;
        return colour(row_, at_) == cached_ ? 3 : 0;
    }
    void rgbDelta(int skip) {
        const int source = firstPixelSource();
        const bool isRun = run(2) > 1;
        const int count = isRun ? run(size_) : anyCount(size_);
        put((isRun ? 128 : 0) + source * 32 + std::min(skip, 3) * 8 + std::min(count - (isRun ? 2 : 1), 7));
        extend(skip, 3);
        if (source == 0) {
            putPixel(at_);
            cached_ = colour(row_, at_);
        }
        if (isRun)
            extend(count - 2, 7);
        for (int sent = 2; !isRun && sent <= count; ++sent) {
            putPixel(at_ + sent - 1);
            if (sent % 255 == 8)
                put(std::min(count - sent, 255));
        }
        at_ += count;
    }

    Bytes row_;
    Bytes seed_;
    int unit_;
    int size_;
    std::mt19937& random_;
    int at_ = 0;
    Colour cached_{255, 255, 127};
    Buffer out_;
};

} // namespace

Buffer rowAfter(Bytes seed, std::size_t unit, std::mt19937& random) {
    Buffer row(seed.begin(), seed.end());
    for (std::size_t at = 0; at < row.size();) {
        const std::size_t end = std::min(row.size(), at + unit * (1 + random() % (random() % 10 == 0 ? 700 : 9)));
        const auto kind = random() % 6;
        const auto few = static_cast<std::uint8_t>(random() % 3 * 127);
        for (; at < end; ++at) {
            const std::array<std::size_t, 6> choices{
                seed[at], few, random(), seed[at] + random() % 9, readU8(seed, at + unit), readU8(row, at - unit)};
            row[at] = static_cast<std::uint8_t>(choices[kind] & (at % unit == 2 ? 0xFE : 0xFF));
        }
    }
    return row;
}

Buffer encodeAnyhow(int number, Bytes row, Bytes seed, std::mt19937& random) {
    return AnyhowEncoder(row, seed, number == 10 ? 3 : 1, random).encode(number);
}

} // namespace pcl::test
