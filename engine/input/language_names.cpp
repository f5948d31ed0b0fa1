#include "engine/base/text.h"
#include "engine/input/language.h"

#include <array>

namespace pcl {

std::string_view languageName(Language language) {
    switch (language) {
    case Language::Pcl: return "PCL";
    case Language::Hpgl: return "HP-GL";
    case Language::PclXl: return "PCL XL";
    case Language::PostScript: return "PostScript";
    case Language::Pdf: return "PDF";
    case Language::EscP: return "ESC/P";
    case Language::CupsRaster: return "CUPS raster";
    case Language::PwgRaster: return "PWG raster";
    case Language::AppleRaster: return "Apple raster";
    case Language::Emf: return "Windows EMF";
    case Language::Xps: return "XPS";
    case Language::Image: return "image";
    case Language::Empty: return "empty";
    case Language::Other: break;
    }
    return "another language";
}

std::string_view languageAdvice(Language language) {
    switch (language) {
    case Language::Pcl:
    case Language::PclXl:
    case Language::Hpgl: return "";
    case Language::PostScript: return "Open it in Ghostscript, or print again with a PCL driver.";
    case Language::Pdf: return "Open it in a PDF viewer. To get PCL, capture the job after the driver has run.";
    case Language::EscP: return "ESC/P is Epson's language. Use a tool for it, or print again with a PCL driver.";
    case Language::CupsRaster: return "CUPS raster is a driver's input. Open it in RasterView, or capture the output.";
    case Language::PwgRaster:
    case Language::AppleRaster: return "The queue is driverless. Open it in RasterView, or print with a PCL driver.";
    case Language::Emf: return "An EMF spool is a driver's input. Turn off advanced printing features to spool RAW.";
    case Language::Xps: return "Open it in an XPS viewer. To get PCL, print to a file with a PCL driver.";
    case Language::Image: return "It is a picture, not a print job. Open it in an image viewer.";
    case Language::Empty: return "The file is empty. Copy a spool file once the driver has finished writing it.";
    case Language::Other: break;
    }
    return "Its PJL header names the language. Print again with a PCL 3 or PCL 5 driver.";
}

Language languageNamed(std::string_view pjlName) {
    using enum Language;
    // The first that starts the name wins. PCLm is a subset of PDF.
    static constexpr std::array<std::pair<std::string_view, Language>, 20> prefixes{{
        {"PCLXL", PclXl},     {"PCL6", PclXl}, {"PCLM", Pdf},   {"PCL", Pcl},    {"RTL", Pcl},
        {"HPRTL", Pcl},       {"TEXT", Pcl},   {"AUTO", Pcl},   {"HPGL", Hpgl},  {"POSTSCRIPT", PostScript},
        {"PS", PostScript},   {"PDF", Pdf},    {"ESCP", EscP},  {"EPSON", EscP}, {"PWG", PwgRaster},
        {"URF", AppleRaster}, {"XPS", Xps},    {"JPEG", Image}, {"TIFF", Image}, {"PNG", Image},
    }};
    std::string name = upperCase(pjlName.substr(0, 64));
    std::erase_if(name, [](char c) { return (c < 'A' || c > 'Z') && (c < '0' || c > '9'); });
    for (const auto& [prefix, language] : prefixes) {
        if (name.starts_with(prefix))
            return language;
    }
    return name.empty() ? Pcl : Other;
}

} // namespace pcl
