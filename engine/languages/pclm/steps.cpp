#include "engine/languages/pclm/steps.h"

#include "engine/base/text.h"

namespace pcl::pclm {
namespace {

std::size_t lineLength(Bytes rest) {
    const std::size_t end = std::min(asText(rest).find_first_of("\r\n\033"), rest.size());
    return end + lengthOfAny(rest.subspan(end), pdfBlanks);
}

/// Of the comments at the start, up to the one that has `mark`; 0 when none has.
std::size_t commentsThrough(Bytes rest, std::string_view mark) {
    constexpr std::size_t longest = 1 << 16;
    for (std::size_t at = 0; readU8(rest, at) == '%' && at < longest;) {
        const Bytes line = slice(rest, at, lineLength(rest.subspan(at)));
        at += line.size();
        if (asText(line).find(mark) != std::string_view::npos)
            return at;
    }
    return 0;
}

Op kindOfObject(const Object& object) {
    const std::string_view type = object.dictionary["/Type"];
    if (object.stream && object.dictionary["/Subtype"] == "/Image")
        return Op::Strip;
    return type == "/Page" ? Op::Page : type == "/Pages" || type == "/Catalog" ? Op::Tree : Op::Other;
}

/// Each strip is followed by a stream that nothing refers to, and that says only to draw it.
std::size_t strayDrawLength(Bytes rest) {
    constexpr std::size_t longest = 256;
    const std::optional<Object> next = objectIn(slice(rest, 0, longest));
    const bool draws =
        next && next->stream && next->flaw == Object::Flaw::None && trimmed(asText(*next->stream)) == "q /image Do Q";
    return draws ? placeIn(rest, next->text) + next->text.size() : 0;
}

/// Up to the next line that may start something, or a UEL.
std::size_t strayLength(Bytes rest) {
    std::size_t at = 0;
    for (bool found = false; !found && at < rest.size();) {
        at += std::max<std::size_t>(lineLength(rest.subspan(at)), 1);
        const Bytes line = slice(rest, at, 32);
        found = objectIn(line) || asText(line).starts_with("xref") || asText(line).starts_with("%PDF-") ||
                asText(line).starts_with(universalExit);
    }
    return at;
}

std::pair<Op, std::size_t> nextPart(Bytes rest) {
    if (const std::size_t blanks = lengthOfAny(rest, pdfBlanks); asText(rest.subspan(blanks)).starts_with("%PDF-")) {
        const Bytes header = rest.subspan(blanks);
        return {Op::Header, blanks + (startsPclm(header) ? commentsThrough(header, "%PCLm") : lineLength(header))};
    }
    if (const std::size_t ticket = commentsThrough(rest, "Job-Ticket-End"); ticket > 0)
        return {Op::Ticket, ticket};
    if (const std::optional<Object> object = objectIn(rest)) {
        const Op op = kindOfObject(*object);
        const std::size_t length = placeIn(rest, object->text) + object->text.size();
        return {op, length + (op == Op::Strip ? strayDrawLength(rest.subspan(length)) : 0)};
    }
    Tokens tokens(asText(rest));
    const std::string_view word = tokens.next();
    if (word.empty() && tokens.rest().size() < rest.size())
        return {Op::Other, rest.size() - tokens.rest().size()};
    if (word != "xref" && word != "trailer" && word != "startxref") {
        const std::size_t start = placeIn(rest, word);
        return {Op::Stray, start + strayLength(rest.subspan(start))};
    }
    constexpr std::string_view end = "%%EOF";
    const std::size_t length = lengthInStretch(rest, end);
    return {Op::Index, length + (asText(rest.subspan(length)).starts_with(end) ? end.size() : 0)};
}

} // namespace

bool startsPclm(Bytes bytes) {
    bytes = slice(bytes, 0, 1024);
    bytes = bytes.subspan(lengthOfAny(bytes, pdfBlanks));
    return asText(bytes).starts_with("%PDF-") && commentsThrough(slice(bytes, 0, 64), "%PCLm") > 0;
}

Step cutStep(Bytes job, Offset at) {
    const Bytes rest = job.subspan(at);
    const auto [op, length] = nextPart(rest);
    Step step = language().step();
    step.offset = at;
    step.length = static_cast<std::uint32_t>(
        std::clamp<std::size_t>(length + lengthOfAny(rest.subspan(length), pdfBlanks), 1, UINT32_MAX));
    step.opcode = static_cast<std::uint8_t>(op);
    step.roles = op == Op::Strip ? role::transfer | role::endsRow | role::partOfRaster | role::manyRows : 0;
    return step;
}

Fields ticketFields(Bytes ticket, Offset offset) {
    Fields fields;
    for (std::size_t at = 0, length = 0; at < ticket.size(); at += length) {
        length = std::max<std::size_t>(lineLength(ticket.subspan(at)), 1);
        const std::string_view line = trimmed(asText(ticket.subspan(at, length)).substr(1));
        const std::size_t colon = line.find(':');
        if (colon < line.find(' ') && colon != std::string_view::npos) {
            const std::string_view value = trimmed(line.substr(colon + 1));
            fields.push_back({printable(asBytes(line.substr(0, colon))), printable(asBytes(value)),
                              offset + placeIn(ticket, value.empty() ? line : value), value.size()});
        }
    }
    return fields;
}

} // namespace pcl::pclm
