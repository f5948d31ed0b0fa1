#include "engine/analyse/diagnosis/damage.h"

#include "engine/analyse/editing/edit.h"
#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl {
namespace {

constexpr std::size_t sampleBytes = 1 << 20;
constexpr std::string_view replacementCharacter = "\xEF\xBF\xBD";

Buffer withoutAddedReturns(Bytes job) {
    Buffer bytes;
    bytes.reserve(job.size());
    for (std::size_t at = 0; at < job.size(); ++at)
        if (job[at] != '\r' || readU8(job, at + 1) != '\n')
            bytes.push_back(job[at]);
    return bytes;
}

/// The byte that a character was read from, as Latin-1 or Windows-1252.
std::optional<std::uint8_t> byteOf(char32_t character) {
    constexpr std::u32string_view windowsFrom80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    if (character <= 0xFF)
        return static_cast<std::uint8_t>(character);
    const std::size_t index = windowsFrom80.find(character);
    return index == std::u32string_view::npos ? std::nullopt : std::optional(static_cast<std::uint8_t>(0x80 + index));
}

struct Narrowed {
    Buffer bytes;
    bool lossy = false;
};

/// One byte for each character, or nothing when the job is not UTF-8.
std::optional<Narrowed> narrowed(Bytes job) {
    Narrowed result;
    for (std::size_t at = asText(job).starts_with("\xEF\xBB\xBF") ? 3 : 0; at < job.size();) {
        const std::uint8_t lead = job[at++];
        if ((lead >= 0x80 && lead < 0xC2) || lead > 0xF4)
            return std::nullopt;
        const int more = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        char32_t character = more == 0 ? lead : lead & (0x3FU >> more);
        for (const std::uint8_t byte : slice(job, at, more)) {
            if ((byte & 0xC0) != 0x80)
                return std::nullopt;
            character = character << 6U | (byte & 0x3FU);
        }
        at += more;
        result.lossy = result.lossy || !byteOf(character);
        result.bytes.push_back(byteOf(character).value_or('?'));
    }
    return result;
}

std::optional<Problem> convertedNewlines(Bytes sample, const PrintLanguage& language) {
    const std::string_view text = asText(sample);
    std::size_t count = 0;
    for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1), ++count)
        if (at == 0 || text[at - 1] != '\r')
            return std::nullopt;
    const Misfits before = count == 0 ? Misfits{} : language.misfitsIn(sample);
    if (before.count == 0 || language.misfitsIn(withoutAddedReturns(sample)).count * 2 > before.count)
        return std::nullopt;
    return Problem{
        ProblemId::NewlineConversion, std::min(text.find("\r\n", before.first), text.size() - 2), 2,
        "Every LF has a CR before it, even inside binary data. Without those CRs the byte counts fit again."};
}

std::optional<Problem> convertedToUtf8(Bytes sample, const PrintLanguage& language) {
    if (std::ranges::all_of(sample, [](std::uint8_t byte) { return byte < 0x80; }))
        return std::nullopt;
    const std::optional<Narrowed> original = narrowed(sample);
    const Misfits before =
        !original || original->bytes.size() == sample.size() ? Misfits{} : language.misfitsIn(sample);
    if (before.count == 0)
        return std::nullopt;
    const bool replaced = asText(sample).find(replacementCharacter) != std::string_view::npos;
    if (!replaced && language.misfitsIn(original->bytes).count * 2 > before.count)
        return std::nullopt;
    const Bytes rest = sample.subspan(before.first);
    const auto high = std::ranges::find_if(rest, [](std::uint8_t byte) { return byte >= 0x80; });
    return Problem{ProblemId::Utf8Conversion, before.first + (high == rest.end() ? 0 : high - rest.begin()), 2,
                   original->lossy
                       ? "The binary data is valid UTF-8, and bytes that were not have been replaced. They are lost."
                       : "The binary data is valid UTF-8. With one byte for each character the byte counts fit again."};
}

/// Which byte of each pair is the high one, if the job is UTF-16. Without a byte-order mark, it must have an Esc.
std::optional<std::size_t> highByteOfUtf16(Bytes job) {
    const Bytes start = slice(job, 0, 256);
    for (const std::size_t high : {1, 0}) {
        const bool marked = readU8(start, high) == 0xFE && readU8(start, 1 - high) == 0xFF;
        std::size_t narrow = 0;
        for (std::size_t at = 0; at + 1 < start.size(); at += 2)
            narrow += start[at + high] == 0 && start[at + 1 - high] != 0 ? 1 : 0;
        const bool hasEscape = std::ranges::count(start, escapeByte) > 0;
        if (narrow > 1 && (marked ? narrow * 4 >= start.size() : hasEscape && narrow == start.size() / 2))
            return high;
    }
    return std::nullopt;
}

/// One byte for each character, or nothing when some have none.
std::optional<Buffer> fromUtf16(Bytes job, std::size_t high) {
    Buffer bytes;
    for (std::size_t at = 0; at + 1 < job.size(); at += 2) {
        const char32_t character = job[at + high] << 8U | job[at + 1 - high];
        if (const std::optional<std::uint8_t> byte = byteOf(character))
            bytes.push_back(*byte);
        else if (at > 0 || character != 0xFEFF)
            return std::nullopt;
    }
    return job.size() % 2 == 0 ? std::optional(std::move(bytes)) : std::nullopt;
}

} // namespace

std::optional<Problem> findDamage(const Source& source) {
    const PrintLanguage* language = mainLanguage(source);
    if (language == nullptr)
        return std::nullopt;
    const Bytes sample = slice(source.bytes, 0, sampleBytes);
    if (highByteOfUtf16(sample))
        return Problem{ProblemId::Utf16Conversion, 0, 2, "Each character of the job takes two bytes, as in UTF-16."};
    std::optional<Problem> damage = language->findDamage(sample);
    for (const auto find : {convertedToUtf8, convertedNewlines})
        damage = damage ? damage : find(sample, *language);
    return damage;
}

SourcePtr repaired(const Source& source) {
    const std::optional<Problem> damage = findDamage(source);
    if (damage && damage->id == ProblemId::NewlineConversion)
        return withBytes(source, withoutAddedReturns(source.bytes));
    if (damage && damage->id == ProblemId::Utf16Conversion)
        if (std::optional<Buffer> original = fromUtf16(source.bytes, *highByteOfUtf16(source.bytes)))
            return withBytes(source, std::move(*original));
    // Binary data has lost its own Esc bytes too, so stripped escapes cannot be put back.
    if (damage && damage->id == ProblemId::Utf8Conversion)
        if (std::optional<Narrowed> original = narrowed(source.bytes); original && !original->lossy)
            return withBytes(source, std::move(original->bytes));
    return nullptr;
}

} // namespace pcl
