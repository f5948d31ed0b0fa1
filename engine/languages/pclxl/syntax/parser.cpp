#include "engine/languages/pclxl/syntax/parser.h"

#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/input/language.h"

#include <fmt/core.h>

namespace pcl::xl {
namespace {

constexpr std::string_view className = " HP-PCL XL";

constexpr bool isWhiteSpace(std::uint8_t byte) {
    return byte == 0 || byte == ' ' || (byte >= '\t' && byte <= '\r');
}

constexpr bool isValueTag(std::uint8_t byte) {
    const int layout = (byte - tag::firstValue) / 8;
    return byte >= tag::firstValue && byte % 8 <= static_cast<int>(Number::Real32) && (layout <= 2 || layout == 4);
}

bool isOperatorTag(std::uint8_t byte) {
    return isOperator(Op{byte}) && !infoOf(Op{byte}).name.empty();
}

std::size_t lengthBeforeExit(Bytes bytes) {
    return std::min(asText(bytes).find(universalExit), bytes.size());
}

/// Reads one command, and stops at its first flaw.
class CommandReader {
public:
    /// A search for sound commands passes little white space, or else its time would be the square of the length.
    CommandReader(Bytes rest, ByteOrder order, Command& command, std::size_t longestSpace = SIZE_MAX)
        : rest_(rest), order_(order), command_(command), longestSpace_(longestSpace) {}

    void read() {
        command_.valueCount = 0;
        command_.data.reset();
        command_.dataLength = 0;
        command_.op = Op::Unreadable;
        command_.flaw = readOperator();
        command_.bytes = rest_.first(at_);
    }

private:
    bool has(std::size_t count) const { return rest_.size() - at_ >= count; }

    std::uint32_t take(std::size_t size) {
        at_ += size;
        return readUnsigned(&rest_[at_ - size], size, order_);
    }

    void skipWhiteSpace() {
        for (const std::size_t from = at_; has(1) && isWhiteSpace(rest_[at_]) && at_ - from < longestSpace_;)
            ++at_;
    }

    Flaw illegalTag() {
        command_.tag = rest_.data() + at_;
        return endsStream(rest_.subspan(at_)) ? Flaw::CutOff : Flaw::IllegalTag;
    }

    Flaw readOperator() {
        for (skipWhiteSpace(); has(1) && isValueTag(rest_[at_]); skipWhiteSpace())
            if (const Flaw flaw = readValue(); flaw != Flaw::None)
                return flaw;
        command_.tag = rest_.data() + at_;
        if (has(1) && isOperatorTag(rest_[at_])) {
            command_.op = Op{rest_[at_++]};
            return readData();
        }
        if (command_.valueCount > 0 || !endsStream(rest_.subspan(at_)))
            return illegalTag();
        command_.op = Op::WhiteSpace;
        return Flaw::None;
    }

    Flaw readValue() {
        const std::size_t start = at_;
        command_.tag = &rest_[start];
        if (command_.valueCount == Command::mostValues)
            return Flaw::TooManyValues;
        Value& value = command_.valueStore[command_.valueCount];
        value.number = static_cast<Number>(rest_[at_] % 8);
        value.layout = static_cast<Layout>((rest_[at_++] - tag::firstValue) / 8);
        value.order = order_;
        value.count = std::max(static_cast<std::uint32_t>(value.layout), 1U);
        if (value.layout == Layout::Array) {
            if (!has(1) || (rest_[at_] != tag::firstValue && rest_[at_] != tag::firstValue + 1))
                return illegalTag();
            const std::size_t size = rest_[at_++] == tag::firstValue ? 1 : 2;
            if (!has(size))
                return Flaw::CutOff;
            value.count = take(size);
        }
        if (!has(value.count * sizeOf(value.number)))
            return Flaw::CutOff;
        value.numbers = rest_.data() + at_;
        at_ += value.count * sizeOf(value.number);
        skipWhiteSpace();
        if (!has(1) || (rest_[at_] != tag::attribute && rest_[at_] != tag::wideAttribute))
            return illegalTag();
        const std::size_t size = rest_[at_++] == tag::attribute ? 1 : 2;
        if (!has(size))
            return Flaw::CutOff;
        value.attribute = static_cast<Attribute>(take(size));
        value.bytes = rest_.subspan(start, at_ - start);
        ++command_.valueCount;
        return Flaw::None;
    }

    Flaw readData() {
        const std::size_t afterOperator = at_;
        skipWhiteSpace();
        const std::uint8_t next = has(1) ? rest_[at_++] : 0;
        const std::size_t size = next == tag::longData ? 4 : next == tag::shortData ? 1 : 0;
        if (size > 0 && !has(size) && command_.info().has(flag::data))
            return takeData(UINT32_MAX);
        const bool tagged = size > 0 && has(size);
        const std::uint32_t length = tagged ? take(size) : 0;

        // A maker's data mostly follows its operator with no tag.
        const Value* vendorLength = command_.op == Op::VendorUnique ? command_.find(Attribute::VUDataLength) : nullptr;
        if (vendorLength != nullptr && vendorLength->count > 0) {
            const auto announced = static_cast<std::uint32_t>(std::clamp<double>((*vendorLength)[0], 0, UINT32_MAX));
            at_ = tagged && length == announced ? at_ : afterOperator;
            return takeData(announced);
        }
        if (tagged && (length == 0 || command_.info().has(flag::data)))
            return takeData(length);
        at_ = afterOperator;
        return Flaw::None;
    }

    Flaw takeData(std::uint32_t length) {
        command_.dataLength = length;
        command_.data = rest_.subspan(at_, std::min<std::size_t>(length, rest_.size() - at_));
        at_ += command_.data->size();
        return command_.data->size() < length ? Flaw::DataCutOff : Flaw::None;
    }

    Bytes rest_;
    ByteOrder order_;
    Command& command_;
    std::size_t longestSpace_;
    std::size_t at_ = 0;
};

/// Many single bytes are operators by chance, so a few commands must be sound, and the first ones must say something.
bool resumesAt(Bytes rest, ByteOrder order) {
    constexpr int enoughCommands = 3;
    constexpr std::size_t longestSpace = 16;
    if (endsStream(rest))
        return true;
    const Op first{rest[0]};
    const bool endsScope = isOperatorTag(rest[0]) && bracketsOf(infoOf(first).scope).second == first;
    if (!isValueTag(rest[0]) && !endsScope)
        return false;
    Command command;
    bool hadValues = false;
    for (int count = 0; count < enoughCommands || !hadValues; ++count) {
        if (endsStream(rest))
            return hadValues || command.op == Op::EndSession;
        CommandReader(rest, order, command, longestSpace).read();
        if (command.flaw != Flaw::None || !hasSoundAttributes(command) || count > 2 * enoughCommands)
            return false;
        hadValues = hadValues || command.valueCount > 0;
        rest = rest.subspan(command.bytes.size());
    }
    return true;
}

std::optional<int> takeField(std::string_view& line) {
    if (!line.starts_with(';'))
        return std::nullopt;
    line.remove_prefix(1);
    const std::string_view digits = line.substr(0, line.find_first_not_of("0123456789"));
    line.remove_prefix(digits.size());
    return parseWhole<int>(digits);
}

} // namespace

bool startsWithHeader(Bytes bytes) {
    return asText(slice(bytes, 1)).starts_with(className) && bytes[0] >= '\'' && bytes[0] <= ')';
}

StreamHeader readHeader(Bytes stream) {
    constexpr std::size_t longestHeader = 4096;
    StreamHeader header;
    if (stream.empty() || isValueTag(stream[0])) {
        header.error = {"IllegalStreamHeader", "The stream does not start with a line such as \") HP-PCL XL;2;0\"."};
        return header;
    }
    const Bytes start = slice(stream, 0, longestHeader);
    std::string_view line = asText(start.first(lengthBeforeExit(start)));
    const std::size_t lineFeed = line.find('\n');
    const bool ended = lineFeed != std::string_view::npos;
    header.length = ended ? lineFeed + 1 : std::ranges::find_if(asBytes(line), isValueTag) - asBytes(line).begin();
    header.order = stream[0] == '(' ? ByteOrder::HighFirst : ByteOrder::LowFirst;
    line = asText(slice(stream.first(header.length), 1 + className.size()));
    const std::optional<int> protocolClass = takeField(line);
    const std::optional<int> revision = takeField(line);
    header.protocolClass = protocolClass.value_or(0);
    header.revision = revision.value_or(0);
    header.comment = asBytes(trimmed(line.substr(line.starts_with(';') ? 1 : 0)));
    if (stream[0] == '\'')
        header.error = {"UnsupportedBinding", "The header asks for the ASCII binding, which printers do not have."};
    else if (stream[0] != '(' && stream[0] != ')')
        header.error = {"UnsupportedBinding",
                        fmt::format("The stream starts with \"{}\", not with a header such as \") HP-PCL XL;2;0\".",
                                    printable(stream.first(header.length), 16))};
    else if (!startsWithHeader(stream))
        header.error = {"UnsupportedClassName", "The header does not name \"HP-PCL XL\"."};
    else if (!protocolClass || !revision)
        header.error = {"IllegalStreamHeader", "The header lacks its protocol class and revision, such as \";2;0\"."};
    else if (!ended)
        header.error = {"IllegalStreamHeader", "The header does not end with a line feed."};
    else if (*protocolClass < 1 || *protocolClass > 3)
        header.error = {"UnsupportedProtocol", fmt::format("The header asks for protocol class {}.{}, and the classes "
                                                           "are 1.1, 2.0, 2.1 and 3.0.",
                                                           *protocolClass, *revision)};
    return header;
}

bool endsStream(Bytes rest) {
    return rest.empty() || (rest[0] == universalExit[0] && asText(rest).starts_with(universalExit));
}

void readCommand(Bytes rest, ByteOrder order, Command& command) {
    CommandReader(rest, order, command).read();
    if (command.flaw == Flaw::None)
        return;
    // Whatever a count promised, the next job in the file is still to be shown.
    if (command.flaw == Flaw::DataCutOff) {
        command.data = command.data->first(lengthBeforeExit(*command.data));
        command.bytes = rest.first(command.data->data() + command.data->size() - rest.data());
        return;
    }
    constexpr std::size_t bytesBetweenChecks = 1 << 16;
    auto end = std::max<std::size_t>(command.tag - rest.data(), 1);
    for (; !resumesAt(rest.subspan(end), order); ++end)
        if (end % bytesBetweenChecks == 0)
            CancelScope::check();
    command.bytes = rest.first(end);
    if (command.flaw == Flaw::CutOff && !endsStream(rest.subspan(end)))
        command.flaw = Flaw::IllegalTag;
}

std::size_t soundLength(Bytes rest, ByteOrder order) {
    Command command;
    std::size_t length = 0;
    while (!endsStream(rest.subspan(length))) {
        CommandReader(rest.subspan(length), order, command).read();
        if (command.flaw != Flaw::None || !hasSoundAttributes(command))
            break;
        length += command.bytes.size();
    }
    return length;
}

} // namespace pcl::xl
