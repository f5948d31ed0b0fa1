#include "engine/codec/row_encoder.h"

#include "engine/codec/row_decoder.h"

#include <algorithm>
#include <cstring>

namespace pcl {
namespace {

void appendByte(Buffer& encoded, std::size_t value) {
    encoded.push_back(static_cast<std::uint8_t>(value));
}

/// The bytes that carry what does not fit in a field of a command byte.
void appendExtension(Buffer& encoded, std::size_t value, std::size_t largest) {
    if (value < largest)
        return;
    encoded.insert(encoded.end(), (value - largest) / 255, 255);
    appendByte(encoded, (value - largest) % 255);
}

std::size_t runAt(Bytes row, std::size_t at, std::size_t most = std::dynamic_extent) {
    const Bytes rest = slice(row, at, most);
    return std::ranges::find_if(rest, [&](std::uint8_t value) { return value != row[at]; }) - rest.begin();
}

std::size_t nextChange(Bytes row, Bytes seed, std::size_t at) {
    constexpr std::size_t word = 8;
    while (at + word <= row.size() && std::memcmp(&row[at], &seed[at], word) == 0)
        at += word;
    while (at < row.size() && row[at] == seed[at])
        ++at;
    return at;
}

void encodeRunLength(Bytes row, Buffer& encoded) {
    for (std::size_t at = 0, count = 0; at < row.size(); at += count) {
        count = runAt(row, at, 256);
        appendByte(encoded, count - 1);
        appendByte(encoded, row[at]);
    }
}

void encodePackBits(Bytes row, Buffer& encoded) {
    constexpr std::size_t longest = 128;
    for (std::size_t at = 0, count = 0; at < row.size(); at += count) {
        count = runAt(row, at, longest);
        if (count > 1) {
            appendByte(encoded, 257 - count);
            appendByte(encoded, row[at]);
            continue;
        }
        // A pair costs the same inside a literal, and leaving it there saves the next literal's control byte.
        while (count < longest && at + count < row.size() && runAt(row, at + count, 3) < 3)
            ++count;
        appendByte(encoded, count - 1);
        append(encoded, row.subspan(at, count));
    }
}

void encodeDeltaRow(Bytes row, Bytes seed, Buffer& encoded) {
    for (std::size_t done = 0, at = nextChange(row, seed, 0); at < row.size(); at = nextChange(row, seed, done)) {
        std::size_t count = 1;
        while (count < 8 && at + count < row.size() && row[at + count] != seed[at + count])
            ++count;
        appendByte(encoded, (count - 1) << 5 | std::min<std::size_t>(at - done, 31));
        appendExtension(encoded, at - done, 31);
        append(encoded, row.subspan(at, count));
        done = at + count;
    }
}

/// The run at `at`, which is a changed byte. It may cross bytes that are right already, but does not end on them.
std::size_t changedRunAt(Bytes row, Bytes seed, std::size_t at) {
    std::size_t count = runAt(row, at);
    while (row[at + count - 1] == seed[at + count - 1])
        --count;
    return count;
}

void encodeReplacementDelta(Bytes row, Bytes seed, Buffer& encoded) {
    for (std::size_t done = 0, at = nextChange(row, seed, 0); at < row.size(); at = nextChange(row, seed, done)) {
        const std::size_t skip = at - done;
        std::size_t count = changedRunAt(row, seed, at);
        // A run's skip field is the narrower, so a pair pays only after a short skip.
        if (count > 2 || (count == 2 && skip < 3)) {
            appendByte(encoded, 0x80 | std::min<std::size_t>(skip, 3) << 5 | std::min<std::size_t>(count - 2, 31));
            appendExtension(encoded, skip, 3);
            appendExtension(encoded, count - 2, 31);
            appendByte(encoded, row[at]);
        } else {
            while (at + count < row.size() && row[at + count] != seed[at + count] &&
                   changedRunAt(row, seed, at + count) < 3)
                ++count;
            appendByte(encoded, std::min<std::size_t>(skip, 15) << 3 | std::min<std::size_t>(count - 1, 7));
            appendExtension(encoded, skip, 15);
            appendExtension(encoded, count - 1, 7);
            append(encoded, row.subspan(at, count));
        }
        done = at + count;
    }
}

void encodeChanges(int number, Bytes row, Bytes seed, Buffer& encoded) {
    Buffer padded;
    if (row.size() != seed.size()) {
        Bytes& shorter = row.size() < seed.size() ? row : seed;
        padded.resize(std::max(row.size(), seed.size()));
        std::ranges::copy(shorter, padded.begin());
        shorter = padded;
    }
    if (number == method::deltaRow)
        encodeDeltaRow(row, seed, encoded);
    else
        encodeReplacementDelta(row, seed, encoded);
}

} // namespace

void encodeRow(int number, Bytes row, Bytes seed, Buffer& encoded) {
    encoded.clear();
    switch (number) {
    case method::runLength: return encodeRunLength(withoutTrailingZeros(row), encoded);
    case method::packBits: return encodePackBits(withoutTrailingZeros(row), encoded);
    case method::deltaRow:
    case method::replacementDelta: return encodeChanges(number, row, seed, encoded);
    default: return append(encoded, withoutTrailingZeros(row));
    }
}

} // namespace pcl
