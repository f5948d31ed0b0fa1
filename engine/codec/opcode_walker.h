#pragma once

#include "engine/codec/row_decoder.h"

/// The grammar of each row method, stated once. A walker reads the data and tells a visitor what each opcode asks
/// for; the decoder's visitor writes the row and the explainer's keeps a list. A visitor has:
///
///     void literal(const Step&, const std::uint8_t* bytes);
///     void run(const Step&, std::uint8_t value);
///     void nothing(const Step&);
///     void wordRun(const Step&, std::uint16_t value);                                  // Brother, high byte first
///     void keep(const Step&);                                                          // Brother, `skipped` bytes
///     void pixel(std::size_t rowOffset, PixelSource, std::uint32_t code, bool first);  // method 10, each pixel
///     void pixelLiterals(const Step&, PixelSource first);                              // after its pixels
///     void pixelRun(const Step&, PixelSource first);                                   // after its one pixel
namespace pcl::walker {

/// Where an opcode lies in the data and in the row. The members are those of `Opcode`.
struct Step {
    std::size_t offset = 0;
    std::size_t length = 0;
    std::size_t offsetBytes = 0;
    std::size_t countBytes = 0;
    std::size_t skipped = 0;
    std::size_t rowOffset = 0;
    std::size_t rowLength = 0;
    bool truncated = false;
};

/// Where method 10 takes a pixel from. The first four are the values of bits 6 and 5 of its command byte.
enum class PixelSource : std::uint8_t { Absolute, West, NorthEast, Cached, Difference };

constexpr std::size_t pixelBytes = 3;

/// The positions in the data and in the row, and the opcode that is being read.
template <typename Visitor>
class Walk {
public:
    Walk(Bytes data, Visitor& visitor) : data_(data), visitor_(visitor) {}

    RowResult unencoded() {
        if (more())
            literal(data_.size());
        return result_;
    }

    RowResult runLength() {
        if (data_.size() % 2 != 0) {
            visitor_.nothing({.length = data_.size(), .truncated = true});
            return {0, RowStatus::OddLength};
        }
        while (more())
            run(begin() + 1);
        return result_;
    }

    RowResult packBits() {
        while (more()) {
            const std::size_t control = begin();
            if (control < 128)
                literal(control + 1);
            else if (control > 128)
                run(257 - control);
            else
                visitor_.nothing(finish(0));
        }
        return result_;
    }

    RowResult deltaRow() {
        while (more()) {
            const std::size_t command = begin();
            step_.skipped = extended(command & 31, 31, step_.offsetBytes);
            literal((command >> 5) + 1);
        }
        return result_;
    }

    RowResult replacementDelta(std::size_t mostOpcodes = SIZE_MAX) {
        for (; more() && mostOpcodes > 0; --mostOpcodes) {
            const std::size_t command = begin();
            if (command < 128) {
                step_.skipped = extended(command >> 3, 15, step_.offsetBytes);
                literal(extended(command & 7, 7, step_.countBytes) + 1);
            } else {
                step_.skipped = extended(command >> 5 & 3, 3, step_.offsetBytes);
                run(extended(command & 31, 31, step_.countBytes) + 2);
            }
        }
        return result_;
    }

    /// An opcode is a word of 16 bits, and counts words. The row ends once it has `rowBytes`.
    RowResult brotherWords(std::size_t rowBytes = SIZE_MAX) {
        while (more() && result_.extent < rowBytes) {
            const std::size_t high = begin();
            const std::size_t code = high << 8 | extensionByte(step_.countBytes);
            if (step_.truncated || (code < 0x8000 && code >> 4 == 0))
                visitor_.nothing(finish(0));
            else if (code < 0x8000)
                literal(2 * (code >> 4));
            else if (code < 0xA000)
                wordRun(2 * (code & 0x1FFF));
            else if (code < 0xC000)
                visitor_.wordRun(finish(2 * (code & 0x1FF)), static_cast<std::uint16_t>((code >> 9 & 15) * 0x1111));
            else if (code < 0xE000)
                visitor_.wordRun(finish(2 * (high & 31)), static_cast<std::uint16_t>((code & 0xFF) * 0x0101));
            else
                keep(2 * (code & 0x1FFF));
        }
        return result_;
    }

    /// How many bytes of the data have been read.
    std::size_t position() const { return at_; }

    RowResult rgbDelta() {
        while (more()) {
            const std::size_t command = begin();
            const auto first = static_cast<PixelSource>(command >> 5 & 3);
            step_.skipped = extended(command >> 3 & 3, 3, step_.offsetBytes) * pixelBytes;
            if (step_.truncated || !pixel(0, first))
                visitor_.nothing(finish(0));
            else if (command < 128)
                visitor_.pixelLiterals(finish(literalPixels((command & 7) + 1) * pixelBytes), first);
            else
                visitor_.pixelRun(finish((extended(command & 7, 7, step_.countBytes) + 2) * pixelBytes), first);
        }
        return result_;
    }

private:
    bool more() const { return at_ < data_.size(); }

    /// Starts an opcode and gives its command byte.
    std::size_t begin() {
        step_ = {.offset = at_};
        return data_[at_++];
    }

    const Step& finish(std::size_t rowLength) {
        step_.length = at_ - step_.offset;
        step_.skipped = rowLength > 0 ? step_.skipped : 0;
        step_.rowOffset = result_.extent + step_.skipped;
        step_.rowLength = rowLength;
        result_.extent = step_.rowOffset + rowLength;
        return step_;
    }

    void cutOff() {
        step_.truncated = true;
        result_.status = RowStatus::Truncated;
        at_ = data_.size();
    }

    std::size_t extensionByte(std::size_t& bytesRead) {
        if (!more()) {
            cutOff();
            return 0;
        }
        ++bytesRead;
        return data_[at_++];
    }

    /// A field at its largest value has bytes added to it, until one is below 255.
    std::size_t extended(std::size_t value, std::size_t largest, std::size_t& bytesRead) {
        if (value != largest)
            return value;
        for (std::size_t added = 255; added == 255; value += added)
            added = extensionByte(bytesRead);
        return value;
    }

    void literal(std::size_t count) {
        const std::uint8_t* bytes = data_.data() + at_;
        const std::size_t left = data_.size() - at_;
        if (count <= left) [[likely]] {
            at_ += count;
            visitor_.literal(finish(count), bytes);
            return;
        }
        cutOff();
        if (left > 0)
            visitor_.literal(finish(left), bytes);
        else
            visitor_.nothing(finish(0));
    }

    void run(std::size_t count) {
        if (more()) [[likely]] {
            const std::uint8_t value = data_[at_++];
            visitor_.run(finish(count), value);
            return;
        }
        cutOff();
        visitor_.nothing(finish(0));
    }

    void wordRun(std::size_t count) {
        if (data_.size() - at_ < 2) {
            cutOff();
            visitor_.nothing(finish(0));
            return;
        }
        const std::uint16_t value = readU16(data_, at_);
        at_ += 2;
        visitor_.wordRun(finish(count), value);
    }

    void keep(std::size_t count) {
        finish(0);
        step_.skipped = count;
        result_.extent += count;
        visitor_.keep(step_);
    }

    /// Reads pixel `index` of the opcode. False when the data ends first.
    bool pixel(std::size_t index, PixelSource source) {
        std::uint32_t code = 0;
        if (source == PixelSource::Absolute) {
            const bool difference = more() && data_[at_] >= 128;
            if (data_.size() - at_ < (difference ? 2U : 3U)) {
                cutOff();
                return false;
            }
            code = data_[at_] << 8 | data_[at_ + 1];
            at_ += 2;
            if (difference)
                source = PixelSource::Difference;
            else
                code = code << 8 | data_[at_++];
        }
        visitor_.pixel(result_.extent + step_.skipped + index * pixelBytes, source, code, index == 0);
        return true;
    }

    /// Reads the literals after the first, whose count bytes lie among them, and gives how many there were in all.
    std::size_t literalPixels(std::size_t count) {
        bool extensible = count == 8;
        for (std::size_t done = 1;; ++done) {
            if (done == count && extensible) {
                const std::size_t added = extensionByte(step_.countBytes);
                count += added;
                extensible = added == 255;
            }
            if (done == count || !pixel(done, PixelSource::Absolute))
                return done;
        }
    }

    Bytes data_;
    Visitor& visitor_;
    std::size_t at_ = 0;
    Step step_;
    RowResult result_;
};

/// Walks one row. A method that is not one of rows is taken as unencoded, as a printer does.
template <typename Visitor>
RowResult walkRow(int number, Bytes data, Visitor& visitor) {
    Walk<Visitor> walk(data, visitor);
    switch (number) {
    case method::runLength: return walk.runLength();
    case method::packBits: return walk.packBits();
    case method::deltaRow: return walk.deltaRow();
    case method::replacementDelta: return walk.replacementDelta();
    case method::rgbDelta: return walk.rgbDelta();
    case method::brotherWords: return walk.brotherWords();
    default: return walk.unencoded();
    }
}

} // namespace pcl::walker
