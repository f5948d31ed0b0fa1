#include "engine/codec/opcodes.h"

#include "engine/base/text.h"
#include "engine/codec/opcode_walker.h"

#include <fmt/core.h>
#include <utility>

namespace pcl {
namespace {

/// Lists what a walker finds.
class OpcodeLister {
public:
    using Step = walker::Step;
    using PixelSource = walker::PixelSource;

    explicit OpcodeLister(int number) : number_(number) {}

    void literal(const Step& step, const std::uint8_t* /*bytes*/) {
        add(Opcode::Kind::Literal, step, counted(step.rowLength, "literal byte"));
    }

    void run(const Step& step, std::uint8_t value) {
        add(Opcode::Kind::Run, step, fmt::format("{} of {:02X}", counted(step.rowLength, "byte"), value));
    }

    void wordRun(const Step& step, std::uint16_t value) {
        add(Opcode::Kind::Run, step, fmt::format("{} of {:04X}", counted(step.rowLength / 2, "word"), value));
    }

    void keep(Step step) {
        const std::size_t words = std::exchange(step.skipped, 0) / 2;
        add(Opcode::Kind::NoOperation, step, counted(words, "word") + " as in the row above");
    }

    void nothing(const Step& step) {
        const char* why = number_ == method::runLength ? "ignored: an odd number of bytes" : "ignored: no data follows";
        add(Opcode::Kind::NoOperation, step, step.truncated ? why : "no operation");
    }

    void pixel(std::size_t /*at*/, PixelSource /*source*/, std::uint32_t /*code*/, bool /*first*/) {}

    void pixelLiterals(const Step& step, PixelSource first) {
        std::string meaning = counted(step.rowLength / walker::pixelBytes, "literal pixel");
        if (first != PixelSource::Absolute)
            meaning += fmt::format(", starting with {}", colourName(first));
        add(Opcode::Kind::Literal, step, meaning);
    }

    void pixelRun(const Step& step, PixelSource first) {
        add(Opcode::Kind::Run, step,
            fmt::format("{} of {}", counted(step.rowLength / walker::pixelBytes, "pixel"), colourName(first)));
    }

    std::vector<Opcode> take() { return std::move(opcodes_); }

private:
    static std::string_view colourName(PixelSource source) {
        switch (source) {
        case PixelSource::West: return "the west colour";
        case PixelSource::NorthEast: return "the north-east colour";
        case PixelSource::Cached: return "the cached colour";
        default: return "a new colour";
        }
    }

    void add(Opcode::Kind kind, const Step& step, std::string meaning) {
        const std::size_t unit = number_ == method::rgbDelta ? walker::pixelBytes : 1;
        if (step.skipped > 0)
            meaning = fmt::format("skip {}, then {}", step.skipped / unit, meaning);
        if (step.truncated && kind != Opcode::Kind::NoOperation)
            meaning += " (cut off)";
        opcodes_.push_back({kind, step.offset, step.length, step.offsetBytes, step.countBytes, step.skipped,
                            step.rowOffset, step.rowLength, step.truncated, std::move(meaning)});
    }

    int number_;
    std::vector<Opcode> opcodes_;
};

} // namespace

std::vector<Opcode> explainRow(int number, Bytes data) {
    OpcodeLister lister(number);
    walker::walkRow(number, data, lister);
    return lister.take();
}

} // namespace pcl
