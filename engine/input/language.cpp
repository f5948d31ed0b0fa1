#include "engine/input/language.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/input/bare_hpgl.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

using namespace std::string_view_literals;

/// What spoolers put round jobs: NULs, white space, Ctrl-D and Ctrl-Z.
constexpr std::string_view filler = "\0\r\n\t \x04\x1A"sv;
constexpr std::size_t sniffedBytes = 4096;
/// How far into a file of another language a PCL job is looked for.
constexpr std::size_t searchedBytes = 64 * limits::mebibyte;

std::optional<Language> languageBySignature(std::string_view head) {
    using enum Language;
    static constexpr std::array<std::pair<std::string_view, Language>, 18> signatures{{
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
    }};
    for (const auto& [signature, language] : signatures) {
        if (head.starts_with(signature))
            return language;
    }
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

bool startsWithPclSequence(std::string_view text) {
    if (text.size() < 3 || text[0] != '\033')
        return text == "\033E";
    const bool hasGroup = scan::contains("&*()", text.substr(1, 1)) && text[2] >= 'a' && text[2] <= 'z';
    const bool hasValue = scan::contains("%()", text.substr(1, 1)) && scan::contains("-0123456789", text.substr(2, 1));
    return hasGroup || hasValue || text[1] == 'E';
}

/// Whether Epson's reset or bit image comes before anything that only PCL has.
bool isEscP(std::string_view head) {
    bool found = false;
    head = head.substr(0, 64);
    for (auto at = head.find('\033'); at != std::string_view::npos; at = head.find('\033', at + 1)) {
        const std::string_view command = head.substr(at);
        if (command.size() > 2 && command[1] == '*' && readU8(asBytes(command), 2) <= 40)
            return true;
        // Esc E is bold in ESC/P, and Esc ( takes letters of either case.
        const bool shared = command.starts_with("\033E") || command.starts_with("\033(");
        if (startsWithPclSequence(command) && !(found && shared))
            return false;
        found = found || command.starts_with("\033@") || command.starts_with("\033(R\x08\0"sv);
    }
    return found;
}

std::optional<Language> languageEnteredBy(std::string_view pjlLine) {
    for (const std::string_view word : {"@PJL", "ENTER", "LANGUAGE", "="}) {
        scan::takeAnyOf(pjlLine, scan::blanks);
        if (!startsWithAnyCase(pjlLine, word))
            return std::nullopt;
        scan::take(pjlLine, word.size());
    }
    return languageNamed(pjlLine);
}

/// What comes before a job's first printable byte.
struct Preamble {
    std::optional<Language> entered;
    bool reset = false;
};

Preamble takePreamble(std::string_view& text) {
    Preamble preamble;
    for (;;) {
        scan::takeAnyOf(text, filler);
        if (scan::takePrefix(text, universalExit)) {
            preamble = {};
        } else if (scan::takePrefix(text, "\033E")) {
            preamble.reset = true;
        } else if (startsWithAnyCase(text, "@PJL")) {
            const auto entered = languageEnteredBy(scan::take(text, text.find_first_of("\r\n\033")));
            preamble.entered = entered ? entered : preamble.entered;
        } else {
            return preamble;
        }
    }
}

Language languageOfBody(const Preamble& preamble, std::string_view body) {
    // A signature outweighs the header: raw queues put the same PJL in front of whatever they are given.
    if (const auto language = languageBySignature(body))
        return *language;
    if (preamble.entered)
        return *preamble.entered;
    return preamble.reset ? Language::Pcl : sniffLanguage(asBytes(body));
}

} // namespace

Language sniffLanguage(Bytes body) {
    if (body.empty())
        return Language::Empty;
    std::string_view head = asText(slice(body, 0, sniffedBytes));
    if (isEmf(head))
        return Language::Emf;
    scan::takeAnyOf(head, filler);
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
    return job.empty() ? Language::Empty : languageOfContent(job).value_or(Language::Pcl);
}

bool startsLikeJob(Bytes bytes) {
    std::string_view text = asText(slice(bytes, 0, searchedBytes));
    scan::takeAnyOf(text, filler);
    while (text.starts_with("\033\033"))
        text.remove_prefix(1);
    return !text.empty() && (startsWithPclSequence(text) || startsWithAnyCase(text, "@PJL") ||
                             sniffLanguage(asBytes(text)) != Language::Pcl);
}

} // namespace pcl
