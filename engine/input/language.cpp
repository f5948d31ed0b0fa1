#include "engine/input/language.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/input/bare_hpgl.h"
#include "engine/input/escp.h"
#include "engine/input/job_signs.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t sniffedBytes = 4096;
/// How far into a file of another language a PCL job is looked for.
constexpr std::size_t searchedBytes = 64 * limits::mebibyte;

std::optional<Language> languageBySignature(std::string_view head) {
    using enum Language;
    static constexpr auto signatures = std::to_array<std::pair<std::string_view, Language>>({
        {"%PDF-", Pdf},
        {"%!", PostScript},
        {"\xC5\xD0\xD3\xC6", PostScript},
        {"\x01M%!", PostScript},
        {"RaS2PwgRaster", PwgRaster},
        {"RaSt", CupsRaster},
        {"tSaR", CupsRaster},
        {"RaS2", CupsRaster},
        {"2SaR", CupsRaster},
        {"RaS3", CupsRaster},
        {"3SaR", CupsRaster},
        {"UNIRAST\0"sv, AppleRaster},
        {"PK\x03\x04", Xps},
        {"\x89PNG", Image},
        {"\xFF\xD8\xFF", Image},
        {"II*\0"sv, Image},
        {"MM\0*"sv, Image},
        {"\033\x01@EJL", EscP},
        {"JZJZ\0"sv, ZjStream},
        {"ZJZJ", ZjStream},
        {",XQX\0"sv, Xqx},
        {"\xA5SLX", Slx},
        {"$\x01\0\0"sv, Lidil},
        {"$\0\x10\0"sv, Lidil},
        {"\033[K\x02\0"sv, CanonBj},
        {"\033%@\033P", Lips},
    });
    for (const auto& [signature, language] : signatures) {
        if (head.starts_with(signature))
            return language;
    }
    // The size of the first record follows, which tells it from a word.
    if (head.starts_with("OAKT") && asText(slice(asBytes(head), 6, 2)) == "\0\0"sv)
        return Oakt;
    if (asText(slice(asBytes(head), 20)).starts_with("\033\033\033\033\r\nBD"))
        return LaserJet3100;
    // The first byte gives the byte order.
    if (!head.empty() && head.substr(1).starts_with(" HP-PCL XL"))
        return PclXl;
    return std::nullopt;
}

/// A metafile, or a spool of them. A spool's first page may lie behind fonts, so its header has to be enough.
bool isEmf(std::string_view head) {
    if (head.starts_with("\x01\0\0\0"sv))
        return head.size() >= 44 && head.substr(40, 4) == " EMF";
    return head.starts_with("\0\0\x01\0"sv) && head.size() >= 16 && head.substr(6, 2) == "\0\0"sv &&
           (head[4] != 0 || head[5] != 0) && head.substr(10, 2) == "\0\0"sv && head.substr(14, 2) == "\0\0"sv;
}

/// What follows `@PJL ENTER LANGUAGE =`, in a line that says so.
std::optional<std::string_view> nameEnteredBy(std::string_view pjlLine) {
    for (const std::string_view word : {"@PJL", "ENTER", "LANGUAGE", "="}) {
        scan::takeAnyOf(pjlLine, scan::blanks);
        if (!startsWithAnyCase(pjlLine, word))
            return std::nullopt;
        scan::take(pjlLine, word.size());
    }
    return trimmed(pjlLine);
}

/// How many bytes of a file for the printer's disk follow the line.
std::uint64_t fileDataAfter(std::string_view pjlLine) {
    const std::string line = upperCase(pjlLine.substr(0, 512));
    std::string_view size = line;
    scan::take(size, size.find(" SIZE"));
    scan::takeAnyOf(size, " SIZE=");
    const bool sendsFile = scan::contains(line, " FSDOWNLOAD ") || scan::contains(line, " FSAPPEND ");
    return sendsFile ? scan::takeNumber(size).value_or(0) : 0;
}

/// What comes before a job's first printable byte.
struct Preamble {
    std::optional<std::string_view> entered;
    bool reset = false;
};

Preamble takePreamble(std::string_view& text) {
    Preamble preamble;
    for (;;) {
        scan::takeAnyOf(text, scan::jobFiller);
        if (scan::takePrefix(text, universalExit)) {
            preamble = {};
        } else if (scan::takePrefix(text, "\033E")) {
            preamble.reset = true;
        } else if (startsWithAnyCase(text, "@PJL")) {
            const std::string_view line = scan::take(text, text.find_first_of("\r\n\033"));
            const auto entered = nameEnteredBy(line);
            preamble.entered = entered ? entered : preamble.entered;
            if (const std::uint64_t size = fileDataAfter(line); size > 0) {
                scan::takeLine(text);
                scan::take(text, size);
            }
        } else {
            return preamble;
        }
    }
}

Language languageOfBody(const Preamble& preamble, std::string_view body) {
    const auto entered = preamble.entered ? std::optional(languageNamed(*preamble.entered)) : std::nullopt;
    // A signature outweighs the header: raw queues put the same PJL in front of whatever they are given.
    if (const auto language = languageBySignature(body); language && entered != Language::PhotoJpeg)
        return *language;
    if (entered)
        return *entered;
    return preamble.reset ? Language::Pcl : sniffLanguage(asBytes(body));
}

/// Anything that is not known to be something else is read as PCL, as a printer does. This takes that back for binary
/// data that nothing declares to be PCL, and that has no trace of it.
Language withNoiseDeclined(Bytes job) {
    std::string_view body = asText(slice(job, 0, searchedBytes));
    const Preamble preamble = takePreamble(body);
    const std::string_view header = asText(job).substr(0, asBytes(body).data() - job.data());
    if (preamble.entered || preamble.reset || startsWithPclSequence(body) || !isBinary(asBytes(body)) ||
        hasTraceOfPcl(job.subspan(header.size())))
        return Language::Pcl;
    const auto isText = [](Language language, Bytes start) { return isPcl(language) && !isBinary(start); };
    if (findStretch(slice(asBytes(body), body.find(universalExit)), isText))
        return Language::Pcl;
    // Ricoh's header enters no language, but announces each page.
    return scan::contains(header, "@PJL SET PAGESTATUS") ? Language::Ddst : Language::Unknown;
}

} // namespace

Language sniffLanguage(Bytes body) {
    if (body.empty())
        return Language::Empty;
    std::string_view head = asText(slice(body, 0, sniffedBytes));
    if (isEmf(head))
        return Language::Emf;
    scan::takeAnyOf(head, scan::jobFiller);
    if (const auto language = languageBySignature(head))
        return *language;
    if (isEscP(head))
        return Language::EscP;
    return isBareHpgl(head) ? Language::Hpgl : Language::Pcl;
}

std::optional<Language> findStretch(Bytes job, const std::function<bool(Language, Bytes)>& wanted) {
    std::string_view text = asText(slice(job, 0, searchedBytes));
    if (isEmf(text))
        return wanted(Language::Emf, job) ? std::optional(Language::Emf) : std::nullopt;
    for (;;) {
        const Preamble preamble = takePreamble(text);
        if (text.empty())
            return std::nullopt;
        const std::string_view head = text.substr(0, sniffedBytes);
        const std::string_view start = head.substr(0, head.find(universalExit));
        if (const Language language = languageOfBody(preamble, start); wanted(language, asBytes(start)))
            return language;
        scan::take(text, text.find(universalExit));
    }
}

std::optional<Language> languageOfContent(Bytes job) {
    std::optional<Language> first;
    const auto pcl = findStretch(job, [&first](Language language, Bytes /*start*/) {
        first = first.value_or(language);
        return isPcl(language);
    });
    return pcl ? pcl : first;
}

Language detectLanguage(Bytes job) {
    const Language language = job.empty() ? Language::Empty : languageOfContent(job).value_or(Language::Pcl);
    return language == Language::Pcl ? withNoiseDeclined(job) : language;
}

std::string enteredLanguageName(Bytes job) {
    std::string_view text = asText(slice(job, 0, searchedBytes));
    return printable(asBytes(takePreamble(text).entered.value_or("")), 40);
}

bool startsLikeJob(Bytes bytes) {
    std::string_view text = asText(slice(bytes, 0, searchedBytes));
    scan::takeAnyOf(text, scan::jobFiller);
    while (text.starts_with("\033\033"))
        text.remove_prefix(1);
    return !text.empty() && (startsWithPclSequence(text) || startsWithAnyCase(text, "@PJL") ||
                             sniffLanguage(asBytes(text)) != Language::Pcl);
}

} // namespace pcl
