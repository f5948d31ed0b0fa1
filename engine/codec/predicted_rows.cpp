#include "engine/codec/predicted_rows.h"

#include "engine/base/text.h"
#include "engine/codec/methods.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// Where the first unit of an opcode comes from.
enum class Prediction : std::uint8_t { Data, West, NorthEast, NorthWest, Cached };

/// Reads the parts of an opcode in turn. A unit is a byte in Delta Plus, and three in mode 12.
class PredictedReader {
public:
    PredictedReader(int method, Bytes data) : data_(data), deltaPlus_(method == method::deltaPlus) {}

    std::size_t unit() const { return deltaPlus_ ? 1 : 3; }
    /// A run in Delta Plus repeats what lies a halftone cell's width to the left.
    std::size_t runDistance() const { return deltaPlus_ ? 16 : 3; }
    std::size_t position() const { return std::min(at_, data_.size()); }
    bool more() const { return at_ < data_.size(); }
    bool cutOff() const { return at_ > data_.size(); }

    /// Reads the command byte, and gives the bytes of the row that keep their seed.
    std::size_t begin() {
        command_ = next();
        return extended(command_ >> 3U & 3U, 3) * unit();
    }
    bool isRun() const { return command_ >= 128; }
    Prediction prediction() const {
        using enum Prediction;
        return (deltaPlus_ ? std::array{Data, NorthEast, NorthWest, Cached}
                           : std::array{Data, West, NorthEast, Cached})[command_ >> 5U & 3U];
    }
    Bytes take(std::size_t count) {
        at_ += count;
        return slice(data_, at_ - count, count);
    }
    /// The bytes of a run that follow its first unit.
    std::size_t runLength() { return (extended(command_ & 7U, 7) + 1) * unit(); }

    /// Gives `put` the literals that follow the first unit. In mode 12 their counts lie among them.
    template <typename Put>
    void literals(Put put) {
        std::size_t count = deltaPlus_ ? extended(command_ & 7U, 7) : command_ & 7U;
        put(take(count * unit()));
        for (bool extends = !deltaPlus_ && count == 7; extends; extends = count == 255) {
            count = next();
            put(take(count * unit()));
        }
    }

private:
    std::size_t next() { return readU8(data_, at_++); }

    std::size_t extended(std::size_t value, std::size_t largest) {
        if (value != largest)
            return value;
        std::size_t added = next();
        if (deltaPlus_ && added == 255)
            return value + added + readU16(take(2), 0);
        if (deltaPlus_)
            return value + added + (added == 254 ? next() : 0);
        for (; added == 255; added = next())
            value += added;
        return value + added;
    }

    Bytes data_;
    bool deltaPlus_;
    std::size_t at_ = 0;
    std::size_t command_ = 0;
};

} // namespace

PredictedRows::PredictedRows(int method, std::size_t rowBytes, std::uint8_t fill)
    : method_(method), row_(rowBytes, fill), seed_(rowBytes) {}

std::optional<std::size_t> PredictedRows::decode(Bytes data) {
    PredictedReader reader(method_, data);
    const std::size_t unit = reader.unit();
    seed_ = row_;
    if (method_ != method::deltaPlus)
        cached_.fill(0xFF);
    std::size_t at = 0;
    const auto put = [&](Bytes bytes) {
        for (std::size_t index = 0; index < bytes.size() && at < row_.size(); ++index)
            row_[at++] = bytes[index];
    };
    while (at < row_.size() && reader.more()) {
        at += reader.begin();
        if (at >= row_.size())
            break;
        const Prediction prediction = reader.prediction();
        if (prediction == Prediction::Data)
            std::ranges::copy(reader.take(unit), cached_.begin());
        const Bytes first = prediction == Prediction::West        ? slice(row_, at - unit, unit)
                            : prediction == Prediction::NorthWest ? slice(seed_, at - unit, unit)
                            : prediction == Prediction::NorthEast ? slice(seed_, at + unit, unit)
                                                                  : Bytes{};
        put(first.empty() ? Bytes(cached_).first(unit) : first);
        if (!reader.isRun()) {
            reader.literals(put);
            continue;
        }
        for (const std::size_t end = std::min(at + reader.runLength(), row_.size()); at < end; ++at)
            row_[at] = readU8(row_, at - reader.runDistance());
    }
    return at >= row_.size() && !reader.cutOff() ? std::optional(reader.position()) : std::nullopt;
}

std::vector<Opcode> explainPredictedRow(int method, Bytes data) {
    constexpr std::array sources{"a new value", "the west value", "the north-east value", "the north-west value",
                                 "the cached value"};
    PredictedReader reader(method, data);
    const std::string_view noun = reader.unit() == 1 ? "byte" : "pixel";
    std::vector<Opcode> opcodes;
    for (std::size_t at = 0; reader.more();) {
        Opcode opcode{.offset = reader.position()};
        opcode.skipped = reader.begin();
        opcode.offsetBytes = reader.position() - opcode.offset - 1;
        opcode.rowOffset = at + opcode.skipped;
        // A row that ends in its seed does so with a run that has nothing after its offset.
        if (!reader.more() && reader.isRun() && (reader.unit() == 1 || reader.prediction() == Prediction::Data)) {
            opcode.kind = Opcode::Kind::NoOperation;
            opcode.meaning = "keep the rest of the seed";
        } else {
            reader.take(reader.prediction() == Prediction::Data ? reader.unit() : 0);
            opcode.kind = reader.isRun() ? Opcode::Kind::Run : Opcode::Kind::Literal;
            opcode.rowLength = reader.unit() + (reader.isRun() ? reader.runLength() : 0);
            if (!reader.isRun())
                reader.literals([&](Bytes bytes) { opcode.rowLength += bytes.size(); });
            opcode.meaning =
                fmt::format("skip {}, then {} of {}, starting with {}", opcode.skipped / reader.unit(),
                            reader.isRun() ? "a run" : "a literal", counted(opcode.rowLength / reader.unit(), noun),
                            sources[static_cast<std::size_t>(reader.prediction())]);
        }
        opcode.length = reader.position() - opcode.offset;
        opcode.truncated = reader.cutOff();
        at = opcode.rowOffset + opcode.rowLength;
        opcodes.push_back(std::move(opcode));
    }
    return opcodes;
}

} // namespace pcl
