#pragma once

#include "engine/languages/pclxl/syntax/command.h"

namespace pcl::xl {

/// Writes a PCL XL stream. Attributes come before their operator, so calls are chained in that order.
class Writer {
public:
    explicit Writer(ByteOrder order = ByteOrder::LowFirst) : order_(order) {}

    Writer& header(std::string_view protocol = "2;0");
    Writer& value(Attribute attribute, Number number, Layout layout, std::span<const double> numbers);
    /// In the first of the attribute's forms that holds the numbers exactly, or else as reals.
    Writer& set(Attribute attribute, std::span<const double> numbers);
    Writer& set(Attribute attribute, std::initializer_list<double> numbers) {
        return set(attribute, std::span(numbers));
    }
    Writer& set(Attribute attribute, double number) { return set(attribute, {number}); }
    Writer& text(Attribute attribute, std::string_view characters);
    Writer& op(Op op);
    Writer& data(Bytes block);
    Writer& raw(Bytes more);

    Buffer bytes;

private:
    void put(std::uint32_t value, std::size_t size);

    ByteOrder order_;
};

bool holdsExactly(Number number, double value);

} // namespace pcl::xl
