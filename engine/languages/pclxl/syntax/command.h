#pragma once

#include "engine/base/bytes.h"
#include "engine/base/geometry.h"
#include "engine/languages/pclxl/syntax/tables.h"

#include <string>

namespace pcl::xl {

enum class ByteOrder : std::uint8_t { HighFirst, LowFirst };

constexpr std::size_t sizeOf(Number number) {
    return number == Number::UByte ? 1 : number == Number::UInt16 || number == Number::SInt16 ? 2 : 4;
}

inline std::uint32_t readUnsigned(const std::uint8_t* bytes, std::size_t size, ByteOrder order) {
    std::uint32_t value = 0;
    for (std::size_t index = 0; index < size; ++index)
        value = value << 8U | bytes[order == ByteOrder::HighFirst ? index : size - 1 - index];
    return value;
}

/// An attribute with its numbers, which stay in the stream's bytes.
struct Value {
    Attribute attribute;
    Number number;
    Layout layout;
    ByteOrder order;
    std::uint32_t count;
    const std::uint8_t* numbers;
    Bytes bytes; ///< From its type's tag to the attribute's number.

    /// A real number that is not finite reads as 0.
    double operator[](std::size_t index) const;
    int whole(std::size_t index = 0) const { return floorToInt((*this)[index]); }
    Point point() const { return {(*this)[0], (*this)[1]}; }
    /// Its corners are in the order in which they were sent.
    Box box() const { return {(*this)[0], (*this)[1], (*this)[2], (*this)[3]}; }
    /// Its numbers as characters, in UTF-8.
    std::string text() const;
};

/// Why a command could not be read to its end.
enum class Flaw : std::uint8_t {
    None,
    IllegalTag,    ///< The byte at `tag` has no meaning there.
    TooManyValues, ///< More attributes than any operator has.
    CutOff,        ///< The stream ends before the operator.
    DataCutOff,    ///< The stream ends inside the data.
};

/// An operator with the attributes before it and the data after it. Its spans are parts of `bytes`.
struct Command {
    static constexpr std::size_t mostValues = 24;

    Op op = Op::WhiteSpace;
    Flaw flaw = Flaw::None;
    Bytes bytes;
    const std::uint8_t* tag = nullptr; ///< The operator's own byte.
    std::optional<Bytes> data;
    std::uint32_t dataLength = 0; ///< As it was announced.
    std::size_t valueCount = 0;
    std::array<Value, mostValues> valueStore;

    const OperatorInfo& info() const { return infoOf(op); }
    std::span<const Value> values() const { return {valueStore.data(), valueCount}; }
    /// Of an attribute that is given twice, the later one counts.
    const Value* find(Attribute attribute) const {
        for (std::size_t index = valueCount; index-- > 0;)
            if (valueStore[index].attribute == attribute)
                return &valueStore[index];
        return nullptr;
    }
    bool has(Attribute attribute) const { return find(attribute) != nullptr; }
    /// For an attribute that is known to be there.
    const Value& operator[](Attribute attribute) const { return *find(attribute); }
    int wholeOr(Attribute attribute, int otherwise) const {
        const Value* value = find(attribute);
        return value != nullptr && value->count > 0 ? value->whole() : otherwise;
    }
    /// Which of a maker's extensions a VendorUnique is, or 0.
    std::uint32_t extension() const;
};

} // namespace pcl::xl
