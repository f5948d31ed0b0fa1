#include "engine/languages/pclxl/syntax/writer.h"

#include "engine/languages/pclxl/syntax/parser.h"

#include <fmt/core.h>

namespace pcl::xl {

bool holdsExactly(Number number, double value) {
    constexpr std::pair<double, double> ranges[] = {
        {0, UINT8_MAX}, {0, UINT16_MAX}, {0, UINT32_MAX}, {INT16_MIN, INT16_MAX}, {INT32_MIN, INT32_MAX}};
    if (number == Number::Real32)
        return std::abs(value) < 1e38;
    const auto [least, most] = ranges[static_cast<std::size_t>(number)];
    return value == std::floor(value) && value >= least && value <= most;
}

Writer& Writer::header(std::string_view protocol) {
    return raw(asBytes(fmt::format("{} HP-PCL XL;{};Comment\n", order_ == ByteOrder::LowFirst ? ')' : '(', protocol)));
}

Writer& Writer::value(Attribute attribute, Number number, Layout layout, std::span<const double> numbers) {
    put(tag::firstValue + 8 * static_cast<unsigned>(layout) + static_cast<unsigned>(number), 1);
    if (layout == Layout::Array) {
        const bool few = numbers.size() <= UINT8_MAX;
        put(few ? tag::firstValue : tag::firstValue + 1, 1);
        put(static_cast<std::uint32_t>(numbers.size()), few ? 1 : 2);
    }
    for (const double each : numbers)
        put(number == Number::Real32 ? std::bit_cast<std::uint32_t>(static_cast<float>(each))
                                     : static_cast<std::uint32_t>(static_cast<std::int64_t>(each)),
            sizeOf(number));
    const bool wide = static_cast<unsigned>(attribute) > UINT8_MAX;
    put(wide ? tag::wideAttribute : tag::attribute, 1);
    put(static_cast<std::uint32_t>(attribute), wide ? 2 : 1);
    return *this;
}

Writer& Writer::set(Attribute attribute, std::span<const double> numbers) {
    const unsigned forms = infoOf(attribute).forms;
    const Layout counted = numbers.size() == 1 ? Layout::Scalar : numbers.size() == 2 ? Layout::Pair : Layout::Box;
    const bool fits = (forms & form::of(counted)) != 0 && (counted != Layout::Box || numbers.size() == 4);
    const Layout layout = fits ? counted : Layout::Array;
    for (const Number number : {Number::UByte, Number::UInt16, Number::SInt16, Number::UInt32})
        if ((forms & form::of(number)) != 0 &&
            std::ranges::all_of(numbers, [number](double each) { return holdsExactly(number, each); }))
            return value(attribute, number, layout, numbers);
    return value(attribute, Number::Real32, layout, numbers);
}

Writer& Writer::text(Attribute attribute, std::string_view characters) {
    const Bytes codes = asBytes(characters);
    return value(attribute, Number::UByte, Layout::Array, std::vector<double>(codes.begin(), codes.end()));
}

Writer& Writer::op(Op op) {
    put(static_cast<std::uint32_t>(op), 1);
    return *this;
}

Writer& Writer::data(Bytes block) {
    const bool few = block.size() <= UINT8_MAX;
    put(few ? tag::shortData : tag::longData, 1);
    put(static_cast<std::uint32_t>(block.size()), few ? 1 : 4);
    return raw(block);
}

Writer& Writer::raw(Bytes more) {
    append(bytes, more);
    return *this;
}

void Writer::put(std::uint32_t value, std::size_t size) {
    for (std::size_t index = 0; index < size; ++index)
        bytes.push_back(
            static_cast<std::uint8_t>(value >> 8 * (order_ == ByteOrder::LowFirst ? index : size - 1 - index)));
}

} // namespace pcl::xl
