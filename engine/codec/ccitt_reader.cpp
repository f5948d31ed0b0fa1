#include "engine/codec/ccitt_reader.h"

#include "engine/base/bitmap.h"
#include "engine/codec/ccitt_codes.h"
#include "engine/codec/row_decoder.h"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

namespace pcl {
namespace {

constexpr std::size_t endOfLineZeros = 11;

/// The first bit at or after `from` that has this value, or `end`.
std::size_t findBit(Bytes bits, std::size_t from, std::size_t end, bool value) {
    const unsigned flip = value ? 0 : 0xFF;
    unsigned mask = 0xFFU >> from % 8;
    for (std::size_t at = from / 8; at * 8 < end; ++at, mask = 0xFF) {
        const auto matches = static_cast<std::uint8_t>((readU8(bits, at) ^ flip) & mask);
        if (matches != 0)
            return std::min(end, at * 8 + std::countl_zero(matches));
    }
    return end;
}

void paintRun(bool isBlack, MutableBytes row, std::size_t from, std::size_t to) {
    to = std::min({to, row.size() * 8, std::size_t{std::numeric_limits<int>::max()}});
    if (isBlack && from < to)
        fillBits(row.data(), static_cast<int>(from), static_cast<int>(to));
}

/// A code of two-dimensional coding.
struct Mode {
    enum class Kind : std::uint8_t { Vertical, Horizontal, Pass, Invalid };

    Kind kind = Kind::Invalid;
    int bits = 0;
    int shift = 0; ///< Of a vertical mode's edge, from the one above it.
};

Mode modeOf(std::uint32_t sevenBits) {
    using Kind = Mode::Kind;
    static constexpr std::array<Mode, 8> byLeadingZeros{{{Kind::Vertical, 1, 0},
                                                         {Kind::Vertical, 3, 1},
                                                         {Kind::Horizontal, 3},
                                                         {Kind::Pass, 4},
                                                         {Kind::Vertical, 6, 2},
                                                         {Kind::Vertical, 7, 3}}};
    Mode mode = byLeadingZeros[7 - std::bit_width(sevenBits)];
    if ((sevenBits >> (7 - mode.bits) & 1) == 0)
        mode.shift = -mode.shift;
    return mode;
}

} // namespace

CcittReader::CcittReader(int number, Bytes data, std::size_t width) : number_(number), data_(data), width_(width) {
    // Nothing says whether rows without EOLs are padded to whole bytes, so both readings are tried.
    if (number == method::group3 && zerosAhead() < endOfLineZeros) {
        const std::size_t packedRows = rowsBeforeError();
        byteAligned_ = true;
        byteAligned_ = rowsBeforeError() >= packedRows;
    }
}

CcittReader::Status CcittReader::next(MutableBytes row, Bytes previous) {
    if (byteAligned_ && bit_ % 8 != 0) {
        const int padding = static_cast<int>(8 - bit_ % 8);
        if (peek(padding) != 0 && bitsLeft() >= 8)
            return Status::Invalid;
        bit_ += padding;
    }
    const bool inLastByte = bitsLeft() < 8;
    bool twoDimensional = number_ == method::group4;
    if (!twoDimensional)
        skipEndOfLine();
    if (number_ == method::group3TwoDimensional) {
        twoDimensional = peek(1) == 0;
        ++bit_;
    }
    if (!atEndOfRows()) {
        std::ranges::fill(row, 0);
        if (width_ > 0 && (twoDimensional ? readChanges(row, previous) : readRuns(row)) && bit_ <= data_.size() * 8)
            return Status::Row;
        if (!inLastByte)
            return Status::Invalid;
    }
    bit_ = data_.size() * 8;
    return Status::End;
}

std::size_t CcittReader::consumed() const {
    return std::min(data_.size(), bytesForBits(bit_));
}

std::uint32_t CcittReader::peek(int bits) const {
    return readU32(data_, bit_ / 8) << bit_ % 8 >> (32 - bits);
}

std::size_t CcittReader::bitsLeft() const {
    return data_.size() * 8 - std::min(bit_, data_.size() * 8);
}

std::size_t CcittReader::zerosAhead() const {
    return bitsLeft() == 0 ? 0 : findBit(data_, bit_, data_.size() * 8, true) - bit_;
}

void CcittReader::skipEndOfLine() {
    const std::size_t zeros = zerosAhead();
    if (zeros >= endOfLineZeros)
        bit_ += zeros + 1;
}

/// An EOL where a row should start is part of the RTC or EOFB that ends the block. Zeros to the end are padding.
bool CcittReader::atEndOfRows() const {
    return peek(endOfLineZeros) == 0;
}

/// The largest number when there is no error.
std::size_t CcittReader::rowsBeforeError() const {
    CcittReader trial = *this;
    for (std::size_t rows = 0;; ++rows) {
        const Status status = trial.next({}, {});
        if (status != Status::Row)
            return status == Status::End ? std::numeric_limits<std::size_t>::max() : rows;
    }
}

/// Reads and paints the run that starts at `from`, and gives its end.
std::optional<std::size_t> CcittReader::readRun(bool isBlack, MutableBytes row, std::size_t from) {
    for (std::size_t to = from;;) {
        const CcittRun run = ccittRun(isBlack, peek(longestCcittCode));
        bit_ += run.bits;
        to += run.pixels;
        if (run.bits == 0 || to > width_)
            return std::nullopt;
        if (run.pixels < 64) {
            paintRun(isBlack, row, from, to);
            return to;
        }
    }
}

bool CcittReader::readRuns(MutableBytes row) {
    std::optional<std::size_t> at = 0;
    for (bool isBlack = false; at && *at < width_; isBlack = !isBlack)
        at = readRun(isBlack, row, *at);
    return at.has_value();
}

bool CcittReader::readChanges(MutableBytes row, Bytes previous) {
    bool isBlack = false;
    for (std::size_t at = 0, modes = 0; at < width_; ++modes) {
        const Mode mode = modeOf(peek(7));
        // A row has at most one edge a pixel. Codes that never advance would each search the row above again.
        if (mode.kind == Mode::Kind::Invalid || modes > 2 * at + 2)
            return false;
        bit_ += mode.bits;
        if (mode.kind == Mode::Kind::Horizontal) {
            const auto middle = readRun(isBlack, row, at);
            const auto end = middle ? readRun(!isBlack, row, *middle) : std::nullopt;
            if (!end)
                return false;
            at = *end;
            continue;
        }
        // T.4's b1: the next edge above into the other colour. A row starts from a white pixel to the left of it.
        const std::size_t sameAbove = modes == 0 ? 0 : findBit(previous, at, width_, isBlack);
        const std::size_t edgeAbove = findBit(previous, sameAbove, width_, !isBlack);
        const bool passes = mode.kind == Mode::Kind::Pass;
        const std::size_t to = passes ? findBit(previous, edgeAbove, width_, isBlack) : edgeAbove + mode.shift;
        if (to < at || to > width_)
            return false;
        paintRun(isBlack, row, at, to);
        at = to;
        isBlack = passes ? isBlack : !isBlack;
    }
    return true;
}

} // namespace pcl
