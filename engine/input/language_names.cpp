#include "engine/base/failure.h"
#include "engine/base/text.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

struct LanguageWords {
    Language language;
    std::string_view name;
    std::string_view pjlNames; ///< How its names in `ENTER LANGUAGE` start, with spaces between.
    std::string_view advice;
};

constexpr std::string_view hostBasedAdvice =
    "It is a printer maker's own format, not PCL. If the printer also takes PCL, print again with a PCL driver.";
constexpr std::string_view foo2zjsAdvice =
    "It is a host-based printer's own format, not PCL. The decoders that come with foo2zjs list its contents.";
constexpr std::string_view driverlessAdvice =
    "The queue is driverless. Open it in RasterView, or print with a PCL driver.";

/// The first row that fits a name wins, so PCL XL stands before PCL. PCLm is a subset of PDF.
constexpr auto languageWords = std::to_array<LanguageWords>({
    {Language::PclXl, "PCL XL", "PCLXL PCL6 XL", ""},
    {Language::Pdf, "PDF", "PCLM PDF",
     "Open it in a PDF viewer. To get PCL, capture the job after the driver has run."},
    {Language::Pcl, "PCL", "PCL RTL HPRTL TEXT AUTO", ""},
    {Language::Hpgl, "HP-GL", "HPGL", ""},
    {Language::PostScript, "PostScript", "POSTSCRIPT PS", "Open it in Ghostscript, or print again with a PCL driver."},
    {Language::EscP, "ESC/P", "ESCP EPSON",
     "ESC/P is Epson's language. Use a tool for it, or print again with a PCL driver."},
    {Language::CupsRaster, "CUPS raster", "",
     "CUPS raster is a driver's input. Open it in RasterView, or capture the output."},
    {Language::PwgRaster, "PWG raster", "PWG", driverlessAdvice},
    {Language::AppleRaster, "Apple raster", "URF", driverlessAdvice},
    {Language::Emf, "Windows EMF", "",
     "An EMF spool is a driver's input. Turn off advanced printing features to spool RAW."},
    {Language::Xps, "XPS", "XPS", "Open it in an XPS viewer. To get PCL, print to a file with a PCL driver."},
    {Language::Image, "image", "JPEG TIFF PNG", "It is a picture, not a print job. Open it in an image viewer."},
    {Language::ZjStream, "ZjStream", "ZJS", foo2zjsAdvice},
    {Language::Xqx, "XQX", "XQX", foo2zjsAdvice},
    {Language::Qpdl, "QPDL", "QPDL SPL", foo2zjsAdvice},
    {Language::Hbpl, "HBPL", "HBPL", foo2zjsAdvice},
    {Language::Hiperc, "HIPERC", "HIPERC", foo2zjsAdvice},
    {Language::Lavaflow, "LAVAFLOW", "LAVAFLOW", foo2zjsAdvice},
    {Language::Oakt, "OAKT", "", foo2zjsAdvice},
    {Language::Slx, "SLX", "", foo2zjsAdvice},
    {Language::Ddst, "Ricoh DDST", "", foo2zjsAdvice},
    {Language::Hbp, "Brother HBP", "HBP", hostBasedAdvice},
    {Language::SamsungGdi, "Samsung SMART GDI", "SMART", hostBasedAdvice},
    {Language::Lidil, "HP LIDIL", "", hostBasedAdvice},
    {Language::PhotoJpeg, "HP PhotoJPEG", "PHOTOJPEG", hostBasedAdvice},
    {Language::LaserJet3100, "LaserJet 3100 raster", "", hostBasedAdvice},
    {Language::CanonBj, "Canon BJ raster", "", hostBasedAdvice},
    {Language::Lips, "Canon LIPS", "LIPS", hostBasedAdvice},
    {Language::Other, "another language", "", "Print again with a PCL driver."},
    {Language::Unknown, "unknown binary data", "",
     "It is not PCL, nor any language that pclscope knows. It may be a printer maker's own format."},
    {Language::Empty, "empty", "", "The file is empty. Copy a spool file once the driver has finished writing it."},
});

const LanguageWords& wordsFor(Language language) {
    const auto* found = std::ranges::find(languageWords, language, &LanguageWords::language);
    return found != languageWords.end() ? *found : wordsFor(Language::Other);
}

std::string lettersAndDigits(std::string_view text) {
    std::string name = upperCase(text.substr(0, 64));
    std::erase_if(name, [](char c) { return (c < 'A' || c > 'Z') && (c < '0' || c > '9'); });
    return name;
}

} // namespace

std::string_view languageName(Language language) {
    return wordsFor(language).name;
}

std::string_view languageAdvice(Language language) {
    return wordsFor(language).advice;
}

Language languageNamed(std::string_view pjlName) {
    const std::string name = lettersAndDigits(pjlName);
    for (const LanguageWords& words : languageWords) {
        for (std::string_view names = words.pjlNames; !names.empty(); scan::take(names, 1)) {
            if (name.starts_with(scan::take(names, names.find(' '))))
                return words.language;
        }
    }
    return name.empty() ? Language::Pcl : Language::Other;
}

std::optional<Language> languageChosenAs(std::string_view name) {
    if (lettersAndDigits(name) == "AUTO")
        return std::nullopt;
    const Language language = name.empty() ? Language::Other : languageNamed(name);
    if (language == Language::Other)
        throw Failure("there is no language named \"" + displayable(name) +
                      "\"; choose from auto, pcl, hpgl, pclxl and pclm");
    return language;
}

} // namespace pcl
