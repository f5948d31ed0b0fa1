#include "engine/codec/brother_blocks.h"

#include "engine/codec/opcode_walker.h"

namespace pcl {
namespace {

/// A row has no length of its own, so its opcodes are walked once just to find their end.
struct EndFinder {
    void literal(const walker::Step& /*step*/, const std::uint8_t* /*bytes*/) {}
    void run(const walker::Step& /*step*/, std::uint8_t /*value*/) {}
    void wordRun(const walker::Step& /*step*/, std::uint16_t /*value*/) {}
    void keep(const walker::Step& /*step*/) {}
    void nothing(const walker::Step& /*step*/) {}
};

} // namespace

BrotherRow brotherDeltaRow(Bytes rest) {
    constexpr std::uint8_t blank = 255;
    const std::uint8_t opcodes = readU8(rest, 0);
    if (opcodes == blank)
        return {1, 1, method::unencoded};
    EndFinder finder;
    walker::Walk walk(slice(rest, 1), finder);
    walk.replacementDelta(opcodes);
    return {1, 1 + walk.position(), method::replacementDelta};
}

BrotherBand brotherBand(Bytes data) {
    return {readU16(data, 2), readU16(data, 4), readU8(data, 6), std::size_t{2} * readU16(data, 7)};
}

BrotherRow brotherBandRow(Bytes rest, std::size_t rowBytes) {
    EndFinder finder;
    walker::Walk walk(rest, finder);
    walk.brotherWords(rowBytes);
    return {0, walk.position(), method::brotherWords};
}

} // namespace pcl
