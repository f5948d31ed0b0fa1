#include "engine/languages/pclxl/syntax/command.h"

#include "engine/base/text.h"

namespace pcl::xl {

double Value::operator[](std::size_t index) const {
    switch (number) {
    case Number::UByte: return numbers[index];
    case Number::UInt16: return readUnsigned(numbers + 2 * index, 2, order);
    case Number::SInt16: return static_cast<std::int16_t>(readUnsigned(numbers + 2 * index, 2, order));
    case Number::UInt32: return readUnsigned(numbers + 4 * index, 4, order);
    case Number::SInt32: return static_cast<std::int32_t>(readUnsigned(numbers + 4 * index, 4, order));
    case Number::Real32: break;
    }
    const auto real = std::bit_cast<float>(readUnsigned(numbers + 4 * index, 4, order));
    return std::isfinite(real) ? real : 0;
}

std::string Value::text() const {
    std::string characters;
    for (std::size_t index = 0; index < count; ++index)
        appendUtf8(characters, static_cast<char32_t>(std::clamp(whole(index), 0, 0xFFFF)));
    return characters;
}

std::uint32_t Command::extension() const {
    const Value* value = op == Op::VendorUnique ? find(Attribute::VUExtension) : nullptr;
    const bool fits = value != nullptr && value->number == Number::UInt32 && value->count > 0;
    return fits ? static_cast<std::uint32_t>((*value)[0]) : 0;
}

} // namespace pcl::xl
