#include "engine/export/run_block.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <queue>

namespace pcl {
namespace {

constexpr unsigned endOfBlock = 256;
constexpr std::size_t shortestRun = 3;
constexpr std::size_t longestRun = 258;
constexpr std::size_t alphabetSize = 286;
constexpr unsigned longestCode = 15;

using PerSymbol = std::array<unsigned, alphabetSize>;

/// How many bytes from `at` on equal those `distance` before them.
std::size_t runAt(Bytes bytes, std::size_t at, std::size_t distance) {
    constexpr std::size_t stretch = 512;
    if (at < distance)
        return 0;
    const std::uint8_t* end = bytes.data() + bytes.size();
    const std::uint8_t* next = &bytes[at];
    const auto skipEqual = [&](std::size_t step) {
        while (static_cast<std::size_t>(end - next) >= step && std::memcmp(next, next - distance, step) == 0)
            next += step;
    };
    if (end - next > 8 && std::memcmp(next, next - distance, 8) == 0) {
        skipEqual(stretch);
        skipEqual(8);
    }
    skipEqual(1);
    return next - &bytes[at];
}

struct LengthCode {
    unsigned symbol;
    unsigned extraBits;
    unsigned extra;
};

/// RFC 1951, 3.2.5.
constexpr LengthCode lengthCode(unsigned length) {
    const auto above = static_cast<unsigned>(length - shortestRun);
    if (length == longestRun || above < 8)
        return {length == longestRun ? 285 : 257 + above, 0, 0};
    const auto extraBits = static_cast<unsigned>(std::bit_width(above)) - 3;
    return {257 + 4 * extraBits + (above >> extraBits), extraBits, above & ((1U << extraBits) - 1)};
}

constexpr auto lengthCodes = [] {
    std::array<LengthCode, longestRun + 1> codes{};
    for (unsigned length = shortestRun; length <= longestRun; ++length)
        codes[length] = lengthCode(length);
    return codes;
}();

/// Huffman's code lengths. While one is too long, the counts are flattened and it tries again.
PerSymbol codeLengths(PerSymbol counts) {
    for (;; std::ranges::for_each(counts, [](unsigned& count) { count = (count + 1) / 2; })) {
        using Node = std::pair<std::uint64_t, std::size_t>;
        std::priority_queue<Node, std::vector<Node>, std::greater<>> lightest;
        std::vector<std::size_t> parents(alphabetSize);
        for (std::size_t symbol = 0; symbol < alphabetSize; ++symbol)
            if (counts[symbol] > 0)
                lightest.emplace(counts[symbol], symbol);
        while (lightest.size() > 1) {
            std::uint64_t weight = 0;
            for (int child = 0; child < 2; ++child, lightest.pop()) {
                weight += lightest.top().first;
                parents[lightest.top().second] = parents.size();
            }
            lightest.emplace(weight, parents.size());
            parents.push_back(0);
        }
        PerSymbol lengths{};
        for (std::size_t symbol = 0; symbol < alphabetSize; ++symbol)
            for (std::size_t node = parents[symbol]; node != 0; node = parents[node])
                ++lengths[symbol];
        if (std::ranges::max(lengths) <= longestCode)
            return lengths;
    }
}

unsigned reversed(unsigned code, unsigned bits) {
    unsigned result = 0;
    for (unsigned bit = 0; bit < bits; ++bit)
        result = result << 1U | (code >> bit & 1U);
    return result;
}

/// RFC 1951, 3.2.2; reversed, as codes are sent from their top bit and all else from the bottom.
PerSymbol canonicalCodes(const PerSymbol& lengths) {
    PerSymbol codes{};
    for (unsigned length = 1, next = 0; length <= longestCode; ++length, next *= 2)
        for (std::size_t symbol = 0; symbol < alphabetSize; ++symbol)
            if (lengths[symbol] == length)
                codes[symbol] = reversed(next++, length);
    return codes;
}

class BitWriter {
public:
    explicit BitWriter(Buffer& output) : output_(output) {}

    /// At most 32 bits.
    void put(std::uint64_t value, unsigned bits) {
        pending_ |= value << count_;
        count_ += bits;
        if (count_ >= 32)
            write(4);
    }
    /// The same again and again, as many at once as there is room for.
    void repeat(std::uint64_t value, unsigned bits, std::size_t times) {
        for (; times > 1 && bits <= 16; times /= 2, value |= value << bits, bits *= 2)
            if (times % 2 == 1)
                put(value, bits);
        for (; times > 0; --times)
            put(value, bits);
    }
    /// An empty stored block brings the stream to a whole byte.
    void align() {
        put(0, 3);
        put(0, (32 - count_) % 8);
        put(0xFFFF0000, 32);
        write(count_ / 8);
    }

private:
    void write(unsigned bytes) {
        for (; bytes > 0; --bytes, count_ -= 8, pending_ >>= 8U)
            output_.push_back(static_cast<std::uint8_t>(pending_));
    }

    Buffer& output_;
    std::uint64_t pending_ = 0;
    unsigned count_ = 0;
};

/// RFC 1951, 3.2.7. Each code length takes four bits, and the distances 1 and 3 one bit each.
void putHeader(BitWriter& bits, const PerSymbol& lengths) {
    constexpr std::array distanceLengths{1U, 0U, 1U};
    constexpr unsigned lengthSymbols = 19;
    constexpr unsigned repeatSymbols = 3;
    bits.put(0b100, 3);
    bits.put(alphabetSize - 257, 5);
    bits.put(distanceLengths.size() - 1, 5);
    bits.put(lengthSymbols - 4, 4);
    for (unsigned index = 0; index < lengthSymbols; ++index)
        bits.put(index < repeatSymbols ? 0 : 4, 3);
    for (const unsigned length : lengths)
        bits.put(reversed(length, 4), 4);
    for (const unsigned length : distanceLengths)
        bits.put(reversed(length, 4), 4);
}

} // namespace

bool RunBlock::add(Bytes bytes, std::size_t mostSymbols) {
    const std::size_t before = symbols_.size();
    std::size_t added = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        std::size_t run = runAt(bytes, at, 1);
        const bool ofPixels = run < shortestRun;
        run = ofPixels ? runAt(bytes, at, 3) : run;
        if (run < shortestRun) {
            symbols_.push_back({bytes[at++]});
            ++added;
        }
        while (run >= shortestRun) {
            const std::size_t length = std::min(run, longestRun);
            const std::size_t times = std::min<std::size_t>(length == run ? 1 : run / longestRun, UINT8_MAX);
            symbols_.push_back(
                {static_cast<std::uint16_t>(endOfBlock + length), static_cast<std::uint8_t>(times), ofPixels});
            added += times;
            at += length * times;
            run -= length * times;
        }
        if (added > mostSymbols) {
            symbols_.resize(before);
            return false;
        }
    }
    return true;
}

void RunBlock::flush(Buffer& output) {
    if (symbols_.empty())
        return;
    PerSymbol counts{};
    counts[endOfBlock] = 1;
    for (const Symbol symbol : symbols_)
        counts[symbol.value < endOfBlock ? symbol.value : lengthCodes[symbol.value - endOfBlock].symbol] +=
            symbol.times;
    const PerSymbol lengths = codeLengths(counts);
    const PerSymbol codes = canonicalCodes(lengths);

    BitWriter bits(output);
    putHeader(bits, lengths);
    for (const Symbol symbol : symbols_) {
        if (symbol.value < endOfBlock) {
            bits.put(codes[symbol.value], lengths[symbol.value]);
            continue;
        }
        const LengthCode run = lengthCodes[symbol.value - endOfBlock];
        const unsigned extraAndDistance = run.extra | (symbol.ofPixels ? 1U : 0U) << run.extraBits;
        bits.repeat(codes[run.symbol] | extraAndDistance << lengths[run.symbol],
                    lengths[run.symbol] + run.extraBits + 1, symbol.times);
    }
    bits.put(codes[endOfBlock], lengths[endOfBlock]);
    bits.align();
    symbols_.clear();
}

} // namespace pcl
