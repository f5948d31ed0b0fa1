#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

/// What PCL XL's operators and attributes are. The rows are in `operators.def` and `attributes.def`.
namespace pcl::xl {

enum class Attribute : std::uint16_t {
    None = 0,
#define PCLSCOPE_XL_ATTRIBUTE(name, number, ...) name = (number),
#include "engine/languages/pclxl/syntax/attributes.def"
#undef PCLSCOPE_XL_ATTRIBUTE
};

/// An operator is its tag. The first few stand for the bytes of a stream that are no operator.
enum class Op : std::uint8_t {
    Header,
    WhiteSpace,
    Unreadable,
#define PCLSCOPE_XL_OPERATOR(name, tag, ...) name = (tag),
#include "engine/languages/pclxl/syntax/operators.def"
#undef PCLSCOPE_XL_OPERATOR
};

constexpr bool isOperator(Op op) {
    return op > Op::Unreadable;
}

/// The types of numbers, in the order of the low three bits of their tags.
enum class Number : std::uint8_t { UByte, UInt16, UInt32, SInt16, SInt32, Real32 };

/// How many numbers a value has, in the order of the higher bits of its tag.
enum class Layout : std::uint8_t { Scalar, Array, Pair, Box = 4 };

/// The forms that an attribute's value may take: a bit for each `Number` and each `Layout`.
namespace form {
constexpr unsigned of(Number number) {
    return 1U << static_cast<unsigned>(number);
}
constexpr unsigned of(Layout layout) {
    return 0x100U << static_cast<unsigned>(layout);
}
constexpr unsigned ubyte = of(Number::UByte);
constexpr unsigned uint16 = of(Number::UInt16);
constexpr unsigned uint32 = of(Number::UInt32);
constexpr unsigned sint16 = of(Number::SInt16);
constexpr unsigned real32 = of(Number::Real32);
constexpr unsigned whole = ubyte | uint16 | sint16;
constexpr unsigned scalar = of(Layout::Scalar);
constexpr unsigned array = of(Layout::Array);
constexpr unsigned pair = of(Layout::Pair);
constexpr unsigned box = of(Layout::Box);
constexpr unsigned anything = 0xFFFF;
constexpr unsigned text = 0x10000;   ///< Its numbers are characters.
constexpr unsigned closed = 0x20000; ///< It has no values but the named ones.
constexpr unsigned choice = scalar | ubyte | closed;
} // namespace form

struct AttributeInfo {
    std::string_view name; ///< Empty for a number that is not in use.
    unsigned forms = 0;
    std::string_view valueNames;
    std::uint32_t namedValues = 0; ///< A bit for each of the values below 32 that has a name.
};

const AttributeInfo& infoOf(Attribute attribute);

/// Where an operator may stand. From `FontHeader` on, that is between a Begin operator and its End.
enum class Scope : std::uint8_t {
    Anywhere,
    Outside,
    Session,
    SessionOrPage,
    Page,
    FontHeader,
    Characters,
    Stream,
    Image,
    Pattern,
    Scan
};

namespace flag {
constexpr unsigned data = 1;   ///< A block of data may follow it.
constexpr unsigned open = 2;   ///< It takes any attribute.
constexpr unsigned inert = 4;  ///< The page that pclscope draws does not depend on it.
constexpr unsigned path = 8;   ///< It builds the path.
constexpr unsigned marks = 16; ///< It draws, and changes little else.
} // namespace flag

struct OperatorInfo {
    std::string_view name; ///< Empty for a tag that is not in use.
    Scope scope = Scope::Anywhere;
    unsigned flags = 0;
    std::array<Attribute, 8> required{}; ///< Both lists end at `None`.
    std::array<Attribute, 15> optional{};

    bool has(unsigned flag) const { return (flags & flag) != 0; }
};

const OperatorInfo& infoOf(Op op);

/// The operators that begin and end a scope.
std::pair<Op, Op> bracketsOf(Scope scope);

/// The name of a value, such as "eEvenOdd", or nothing.
std::string_view valueName(Op op, Attribute attribute, std::uint32_t value);
std::optional<std::uint32_t> namedValue(Op op, Attribute attribute, std::string_view name);

/// Values of VUExtension that pclscope acts on.
namespace extension {
constexpr std::uint32_t fastRasterStrip = 0x68702006;
constexpr std::uint32_t jetReadyBegin = 0x68704000;
constexpr std::uint32_t jetReadyStrip = 0x68704001;
constexpr std::uint32_t jetReadyEnd = 0x68704002;
} // namespace extension

/// The two parts of a type's name, such as "uint16" and "_xy".
std::string_view numberName(Number number);
std::string_view layoutSuffix(Layout layout);

} // namespace pcl::xl
