// RFC 8010 (IPP) over RFC 9112 (HTTP/1.1).

#include "engine/input/capture/ipp.h"

#include "engine/base/text.h"
#include "engine/input/job_signs.h"
#include "engine/input/scanning.h"

#include <fmt/core.h>

namespace pcl {
namespace {

struct HttpHeaders {
    std::uint64_t contentLength = 0;
    bool chunked = false;
    bool carriesIpp = false;
};

HttpHeaders takeHeaders(std::string_view& rest) {
    HttpHeaders headers;
    for (std::string_view line = scan::takeLine(rest); !line.empty(); line = scan::takeLine(rest)) {
        const std::string name = upperCase(scan::take(line, line.find(':')));
        scan::takeAnyOf(line, ": \t");
        if (name == "CONTENT-LENGTH")
            headers.contentLength = scan::takeNumber(line).value_or(0);
        else if (name == "TRANSFER-ENCODING")
            headers.chunked = scan::contains(upperCase(line), "CHUNKED");
        else if (name == "CONTENT-TYPE")
            headers.carriesIpp = startsWithAnyCase(line, "application/ipp");
    }
    return headers;
}

CapturedStream takeBody(const CapturedStream& stream, std::string_view& rest, const HttpHeaders& headers) {
    constexpr std::string_view cutOff = "The capture ends before the IPP request does.";
    CapturedStream body;
    if (!headers.chunked) {
        body.append(stream, scan::take(rest, headers.contentLength));
        body.damage = body.bytes.size() < headers.contentLength ? cutOff : "";
        return body;
    }
    while (!rest.empty()) {
        const std::string_view unread = rest;
        std::string_view line = scan::takeLine(rest);
        const auto size = scan::takeNumber(line, 16);
        if (!size) {
            body.append(stream, unread);
            body.damage = "The size of an HTTP chunk cannot be read. What follows it is shown as it was sent.";
            scan::take(rest, rest.size());
            return body;
        }
        if (*size == 0) {
            takeHeaders(rest);
            return body;
        }
        body.append(stream, scan::take(rest, *size));
        scan::take(rest, rest.starts_with('\n') ? 1 : 2);
    }
    body.damage = cutOff;
    return body;
}

std::string_view takeCounted(std::string_view& rest) {
    return scan::take(rest, readU16(asBytes(scan::take(rest, 2)), 0));
}

/// What follows the attributes of a request (RFC 8010).
CapturedStream documentIn(const CapturedStream& body, const std::string& connection) {
    constexpr int endOfAttributes = 3;
    constexpr int firstValueTag = 0x10;
    CapturedStream document{.description = connection, .protocol = "IPP", .damage = body.damage};
    std::string_view rest = asText(body.bytes);
    scan::take(rest, 8); // Version, operation and request id.
    while (!rest.empty()) {
        const int tag = readU8(asBytes(scan::take(rest, 1)), 0);
        if (tag == endOfAttributes)
            break;
        if (tag < firstValueTag)
            continue;
        const std::string_view name = takeCounted(rest);
        const std::string_view value = takeCounted(rest);
        if (name == "compression")
            document.deflated = value == "deflate";
        else if (name == "job-name" || name == "document-name")
            document.description = fmt::format("{}, {}", connection, displayable(value.substr(0, 60)));
    }
    document.append(body, rest);
    return document;
}

/// Where a line with a chunk's size starts: one that leads to a line end again, or past all that was captured.
std::size_t firstChunkIn(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); at = std::min(text.find("\r\n", at), text.size()) + 2) {
        std::string_view rest = text.substr(at);
        const auto size = scan::takeNumber(rest, 16);
        if (rest.starts_with(';')) // An extension may follow the size.
            scan::take(rest, std::min(rest.substr(0, 80).find('\r'), std::size_t{80}));
        if (size && scan::takePrefix(rest, "\r\n") && (*size >= rest.size() || rest.substr(*size).starts_with("\r\n")))
            return at;
    }
    return std::string_view::npos;
}

/// The rest of a document whose request began before the capture did.
CapturedStream takeLateDocument(const CapturedStream& stream, std::string_view& rest) {
    std::string_view late = scan::take(rest, rest.find("POST /"));
    CapturedStream document{.description = stream.description, .protocol = "IPP", .start = StreamEdge::Missed};
    const std::size_t chunkAt = firstChunkIn(late);
    document.append(stream, late.substr(0, chunkAt < 2 ? 0 : chunkAt - 2));
    scan::take(late, chunkAt);
    if (chunkAt != std::string_view::npos) {
        const CapturedStream chunks = takeBody(stream, late, {.chunked = true});
        document.append(chunks, asText(chunks.bytes));
        document.damage = chunks.damage;
    } else if (rest.empty()) {
        document.end = stream.end;
    }
    return document;
}

} // namespace

bool isHttp(Bytes stream) {
    std::string_view head = asText(slice(stream, 0, 2048));
    const std::string_view line = scan::takeLine(head);
    return line.ends_with(" HTTP/1.1") || line.ends_with(" HTTP/1.0");
}

std::vector<CapturedStream> ippDocuments(const CapturedStream& stream) {
    std::vector<CapturedStream> documents;
    std::string_view rest = asText(stream.bytes);
    if (!isHttp(stream.bytes)) {
        if (CapturedStream late = takeLateDocument(stream, rest); hasPclCommands(late.bytes) || opensJob(late.bytes))
            documents.push_back(std::move(late));
    }
    while (!rest.empty()) {
        // After a gap, the next request may be anywhere.
        if (!isHttp(asBytes(rest))) {
            scan::take(rest, rest.find("POST /", 1));
            continue;
        }
        const HttpHeaders headers = takeHeaders(rest);
        const CapturedStream body = takeBody(stream, rest, headers);
        CapturedStream document = headers.carriesIpp ? documentIn(body, stream.description) : CapturedStream();
        if (!document.bytes.empty())
            documents.push_back(std::move(document));
    }
    return documents;
}

} // namespace pcl
