#include "engine/languages/pclxl/edits/edit.h"

#include "engine/base/failure.h"
#include "engine/base/hash.h"
#include "engine/base/text.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/value_words.h"
#include "engine/languages/pclxl/syntax/writer.h"

namespace pcl::xl {
namespace {

constexpr std::size_t mostEditedNumbers = 1024;

/// Reads what `editableAttributes` writes.
class AttributeReader {
public:
    AttributeReader(Op op, std::string_view text) : op_(op), rest_(text) {}

    bool done() { return (rest_ = trimmed(rest_)).empty(); }

    Attribute attribute() {
        const std::string_view name = trimmed(takeUntil("="));
        for (std::uint16_t number = 1; number <= UINT8_MAX; ++number)
            if (upperCase(attributeName(Attribute{number})) == upperCase(name) && takes('='))
                return Attribute{number};
        throw Failure(fmt::format("\"{}\" is not the name of an attribute with = after it", displayable(name)));
    }

    /// Up to the next semicolon.
    std::vector<double> numbers(Attribute attribute) {
        std::vector<double> all;
        quoted = !done() && takes('"');
        while (quoted && !takes('"'))
            all.push_back(character());
        while (!done() && !takes(';'))
            if (!takes(','))
                all.push_back(number(attribute, takeUntil(" ,;")));
        return all;
    }

    bool quoted = false; ///< The latest numbers were text.

private:
    bool takes(char letter) {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }
    std::string_view takeUntil(std::string_view ends) { return take(rest_.find_first_of(ends)); }

    double character() {
        const bool escaped = takes('\\');
        const std::size_t digits = escaped && takes('x') ? 2 : escaped && takes('u') ? 4 : 0;
        const std::optional<int> code = rest_.empty() ? std::nullopt
                                        : digits > 0  ? parseWhole<int>(take(digits), 16)
                                                      : std::optional<int>(asBytes(take(1))[0]);
        if (!code || (digits == 0 && *code > '~'))
            throw Failure("text must end with a quote, and have \\xNN or \\uNNNN for codes that are not ASCII");
        return *code;
    }

    double number(Attribute attribute, std::string_view word) const {
        if (const auto named = namedValue(op_, attribute, word))
            return *named;
        if (const auto whole = parseOffset(word))
            return static_cast<double>(*whole);
        double real = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), real);
        if (error != std::errc{} || end != word.data() + word.size() || !holdsExactly(Number::Real32, real))
            throw Failure(fmt::format("\"{}\" is neither a number nor a value of {}", displayable(word),
                                      attributeName(attribute)));
        return real;
    }

    Op op_;
    std::string_view rest_;
};

/// In the form that it had, where the numbers still fit that.
void writeAttribute(Writer& writer, Attribute attribute, const std::vector<double>& numbers, bool quoted,
                    const Value* old) {
    const unsigned forms = old != nullptr ? infoOf(attribute).forms | form::of(old->number) | form::of(old->layout)
                                          : infoOf(attribute).forms;
    const std::size_t count = numbers.size();
    const Layout byCount = count == 1   ? Layout::Scalar
                           : count == 2 ? Layout::Pair
                           : count == 4 ? Layout::Box
                                        : Layout::Array;
    const bool wasArray = old != nullptr && old->layout == Layout::Array && attribute != Attribute::MediaSize;
    const Layout layout = !quoted && !wasArray && (forms & form::of(byCount)) != 0 ? byCount : Layout::Array;
    for (const Number number : {old != nullptr ? old->number : Number::UByte, Number::UByte, Number::UInt16,
                                Number::SInt16, Number::UInt32, Number::Real32}) {
        if ((forms & form::of(number)) != 0 && (forms & form::of(layout)) != 0 && count <= UINT16_MAX &&
            std::ranges::all_of(numbers, [number](double each) { return holdsExactly(number, each); })) {
            writer.value(attribute, number, layout, numbers);
            return;
        }
    }
    throw Failure(attributeName(attribute) + " cannot hold those numbers");
}

} // namespace

std::optional<std::string> editableAttributes(const Step& step, Bytes job) {
    const Command command = commandOf(step, job);
    std::vector<std::string> parts;
    for (const Value& value : command.values()) {
        if (value.count > mostEditedNumbers)
            return std::nullopt;
        const bool isExtension = value.attribute == Attribute::VUExtension && command.extension() != 0;
        parts.push_back(
            attributeName(value.attribute) + "=" +
            (isExtension ? fmt::format("0x{:08X}", command.extension()) : valueText(command.op, value, value.count)));
    }
    return parts.empty() ? std::nullopt : std::optional(joined(parts, "; "));
}

Edit changeAttributes(const Step& step, Bytes job, std::string_view text) {
    if (!editableAttributes(step, job))
        throw Failure(fmt::format("{} has no value that can be changed", infoOf(opOf(step)).name));
    const Command command = commandOf(step, job);
    // The name may be left out where there is only one.
    const bool bare = command.valueCount == 1 && text.substr(0, text.find('"')).find('=') == std::string_view::npos;
    AttributeReader reader(command.op, text);
    Writer writer(orderOf(step));
    while (!reader.done()) {
        const Attribute attribute = bare ? command.values().front().attribute : reader.attribute();
        const std::vector<double> numbers = reader.numbers(attribute);
        writeAttribute(writer, attribute, numbers, reader.quoted, command.find(attribute));
    }
    const auto length = static_cast<std::size_t>(command.tag - command.bytes.data());
    if (step.depth > 0 && writer.bytes.size() > length)
        throw Failure("inside a user stream, the attributes cannot take more bytes than they did");
    if (step.depth > 0)
        writer.bytes.resize(length, ' ');
    return {step.offset, length, std::move(writer.bytes), fmt::format("Change {}", command.info().name)};
}

Edit switchOffOperator(const Step& step) {
    if ((step.form & step_form::inPieces) != 0)
        throw Failure("the operator goes on in another block of its user stream, and cannot be switched off alone");
    return {step.offset, step.length, Buffer(step.depth > 0 ? step.length : 0, ' '),
            fmt::format("Switch off {}", infoOf(opOf(step)).name)};
}

std::size_t operatorKey(const Step& step, Bytes job) {
    if (!isOperator(opOf(step)) || (step.form & step_form::inPieces) != 0)
        return mixedHash(step.opcode, hashOf(step.bytes(job)));
    const Command command = commandOf(step, job);
    std::size_t attributes = 0;
    for (const Value& value : command.values()) {
        auto key = static_cast<std::size_t>(value.attribute);
        for (std::size_t index = 0; index < value.count; ++index)
            key = mixedHash(key, std::hash<double>{}(value[index]));
        attributes += key;
    }
    return mixedHash(mixedHash(step.opcode, attributes), hashOf(command.data.value_or(Bytes{})));
}

} // namespace pcl::xl
