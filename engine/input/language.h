#pragma once

#include "engine/base/bytes.h"

#include <functional>
#include <optional>
#include <string>

namespace pcl {

/// Ends whatever language the printer is in.
constexpr std::string_view universalExit = "\033%-12345X";

enum class Language : std::uint8_t {
    Pcl,  ///< Plain text and damaged PCL too.
    Hpgl, ///< Bare HP-GL, with no escape into it.
    PclXl,
    PostScript,
    Pdf,
    EscP,
    CupsRaster,
    PwgRaster,
    AppleRaster,
    Emf,
    Xps,
    Image, ///< PNG, JPEG or TIFF.
    // Printer makers' own formats, which are only named.
    ZjStream,
    Xqx,
    Qpdl,
    Hbpl,
    Hiperc,
    Lavaflow,
    Oakt,
    Slx,
    Ddst,
    Hbp,
    SamsungGdi,
    Lidil,
    PhotoJpeg,
    LaserJet3100,
    CanonBj,
    Lips,
    Other,   ///< Named by PJL, but none of the above.
    Unknown, ///< Binary data with no trace of PCL in it.
    Empty,
};

/// PCL 3 or 5, or the HP-GL that it embeds. A file that has any is named for it.
constexpr bool isPcl(Language language) {
    return language == Language::Pcl || language == Language::Hpgl;
}

std::string_view languageName(Language language);

/// One line on what to do with a file that pclscope does not draw.
std::string_view languageAdvice(Language language);

/// The language of the bytes that follow a PJL header, from how they start. Reads a few kilobytes at most.
Language sniffLanguage(Bytes body);

/// The language that `@PJL ENTER LANGUAGE` names.
Language languageNamed(std::string_view pjlName);

/// The language that a user names in place of the guess, or nothing for "auto". Throws Failure for an unknown name.
std::optional<Language> languageChosenAs(std::string_view name);

/// The word after the first `ENTER LANGUAGE` in a file, safe to print. Empty if there is none.
std::string enteredLanguageName(Bytes job);

/// Asks `wanted` about each stretch between UELs that is more than PJL and resets, with the bytes that it starts
/// with, and gives the language of the first that it wants. It looks through 64 MiB at most.
std::optional<Language> findStretch(Bytes job, const std::function<bool(Language, Bytes start)>& wanted);

/// The language of a whole file: PCL if any of its jobs is, or else that of the first.
Language detectLanguage(Bytes job);

/// The same, but nothing for a file that is only PJL and resets, as a status query is.
std::optional<Language> languageOfContent(Bytes job);

/// Whether the bytes start as a print job does. Plain text does not: it could be anything.
bool startsLikeJob(Bytes bytes);

} // namespace pcl
