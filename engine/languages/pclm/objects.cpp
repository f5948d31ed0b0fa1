#include "engine/languages/pclm/objects.h"

#include "engine/base/geometry.h"
#include "engine/base/text.h"
#include "engine/input/language.h"

namespace pcl::pclm {
namespace {

std::size_t stringLength(std::string_view text) {
    constexpr std::size_t longest = 4096;
    text = text.substr(0, longest);
    int depth = 0;
    for (std::size_t at = 0; at < text.size() && text[at] != '\033'; at += text[at] == '\\' ? 2 : 1) {
        depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
        if (depth == 0)
            return at + 1;
    }
    return std::min(text.find('\033'), text.size());
}

std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.begin(), last.end()};
}

/// `rest` follows the word `stream`. Returns what follows the data.
std::string_view readStream(std::string_view rest, Object& object) {
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : rest.starts_with('\n') || rest.starts_with('\r') ? 1 : 0);
    const auto stated = parseWhole<std::size_t>(object.dictionary["/Length"]);
    const auto endsAt = [&](std::size_t length) {
        const Bytes after = slice(asBytes(rest), length, 32);
        return asText(after.subspan(lengthOfAny(after, pdfBlanks))).starts_with("endstream");
    };
    std::size_t length = stated.value_or(0);
    if (!stated || !endsAt(length)) {
        // A length that is given by reference comes after the data, so the end has to be looked for then too.
        length = lengthInStretch(asBytes(rest), "endstream");
        object.flaw = !endsAt(length) ? Object::Flaw::CutOff : stated ? Object::Flaw::WrongLength : Object::Flaw::None;
    }
    object.stream = asBytes(rest.substr(0, length));
    return rest.substr(length);
}

} // namespace

std::string_view Tokens::next() {
    constexpr std::string_view delimiters{" \t\r\n\f\0()<>[]/%\033", 15};
    rest_.remove_prefix(lengthOfAny(asBytes(rest_), pdfBlanks));
    while (rest_.starts_with('%')) {
        rest_.remove_prefix(std::min(rest_.find_first_of("\r\n\033"), rest_.size()));
        rest_.remove_prefix(lengthOfAny(asBytes(rest_), pdfBlanks));
    }
    std::size_t length = 0;
    if (rest_.starts_with("<<") || rest_.starts_with(">>"))
        length = 2;
    else if (rest_.starts_with('('))
        length = stringLength(rest_);
    else if (rest_.starts_with('<'))
        length = lengthOfAny(asBytes(rest_.substr(1)), "0123456789abcdefABCDEF \r\n") + 1;
    else if (!rest_.empty() && rest_[0] != '\033')
        length = rest_[0] == '/' || delimiters.find(rest_[0]) == std::string_view::npos
                     ? rest_.find_first_of(delimiters, 1)
                     : 1;
    const bool closesHex = rest_.starts_with('<') && !rest_.starts_with("<<") && readU8(asBytes(rest_), length) == '>';
    const std::string_view token = rest_.substr(0, length + (closesHex ? 1 : 0));
    rest_.remove_prefix(token.size());
    return token;
}

std::string_view Tokens::nextValue() {
    const std::string_view first = next();
    if (Tokens ahead = *this; parseWhole<int>(first) && parseWhole<int>(ahead.next()) && ahead.peek() == "R") {
        *this = ahead;
        return spanning(first, next());
    }
    const auto nesting = [](std::string_view token) {
        return token == "<<" || token == "[" ? 1 : token == ">>" || token == "]" ? -1 : 0;
    };
    std::string_view last = first;
    for (int depth = nesting(first); depth > 0 && !peek().empty() && peek() != "endobj" && peek() != "stream";)
        depth += nesting(last = next());
    return spanning(first, last);
}

std::size_t lengthInStretch(Bytes bytes, std::string_view mark) {
    // Either may be missing from all the rest of a large job, so neither is looked for much further than the other.
    for (std::size_t reach = 4096;; reach *= 2) {
        const Bytes part = slice(bytes, 0, reach);
        const std::size_t length = std::min(lengthBefore(part, mark), lengthBefore(part, universalExit));
        if (length < part.size() || part.size() == bytes.size())
            return length;
    }
}

std::optional<double> numberIn(std::string_view token) {
    constexpr double largest = 1e9;
    token.remove_prefix(token.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] =
        std::from_chars(token.data(), token.data() + token.size(), value, std::chars_format::fixed);
    return error == std::errc{} && end == token.data() + token.size() && std::abs(value) < largest
               ? std::optional(value)
               : std::nullopt;
}

std::vector<int> referencesIn(std::string_view value) {
    std::vector<int> numbers;
    Tokens tokens(value.substr(value.starts_with('[') ? 1 : 0));
    for (std::string_view item; (item = tokens.nextValue()).ends_with('R');)
        if (const auto number = parseWhole<int>(Tokens(item).next()))
            numbers.push_back(*number);
    return numbers;
}

Dictionary::Dictionary(std::string_view text) {
    Tokens tokens(text);
    if (tokens.next() != "<<")
        return;
    for (std::string_view key; (key = tokens.next()).starts_with('/');)
        entries_.push_back({key, tokens.nextValue()});
}

std::string_view Dictionary::operator[](std::string_view key) const {
    const auto entry = std::ranges::find(entries_, key, &Entry::key);
    return entry == entries_.end() ? std::string_view{} : entry->value;
}

int Dictionary::whole(std::string_view key, int otherwise) const {
    return floorToInt(numberIn((*this)[key]).value_or(otherwise));
}

std::string_view Object::filter() const {
    const std::string_view value = dictionary["/Filter"];
    return value.starts_with('[') ? trimmed(value.substr(1, value.size() - 2)) : value;
}

std::optional<Object> objectIn(Bytes bytes) {
    Tokens tokens(asText(bytes));
    const std::string_view first = tokens.next();
    const std::optional<int> number = parseWhole<int>(first);
    if (!number || !parseWhole<int>(tokens.next()) || tokens.next() != "obj")
        return std::nullopt;
    Object object{.number = *number};
    if (tokens.peek() != "endobj")
        object.dictionary = Dictionary(tokens.nextValue());
    if (tokens.peek() == "stream") {
        tokens.next();
        tokens = Tokens(readStream(tokens.rest(), object));
        if (object.flaw != Object::Flaw::CutOff)
            tokens.next();
    }
    if (tokens.peek() == "endobj")
        tokens.next();
    else if (tokens.peek().empty())
        object.flaw = Object::Flaw::CutOff;
    object.text = spanning(first, tokens.rest().substr(0, 0));
    return object;
}

} // namespace pcl::pclm
