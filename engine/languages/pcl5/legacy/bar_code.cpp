#include "engine/languages/pcl5/legacy/bar_code.h"

#include "engine/base/geometry.h"
#include "engine/base/text.h"

#include <fmt/core.h>
#include <zint.h>

#include <algorithm>
#include <memory>

namespace pcl::pcl5 {
namespace {

struct Symbology {
    int type = 0;
    std::string_view name;
    int zintId = 0;
    std::string_view alphabet; ///< Empty for all of ASCII.
    bool twoWidths = true;     ///< Narrow and wide elements, rather than one to four modules.
    std::size_t digits = 0;    ///< A fixed length, without the check digit.
    int zintIdWithCheck = 0;   ///< For a label of fixed length that brings its own check digit.
};

constexpr std::string_view decimal = "0123456789";
constexpr Symbology symbologies[] = {
    {0, "Code 3 of 9", BARCODE_CODE39, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%"},
    {1, "Industrial 2 of 5", BARCODE_C25IND, decimal},
    {2, "Matrix 2 of 5", BARCODE_C25STANDARD, decimal},
    {userDefinedBarCode, "User-defined"},
    {4, "Interleaved 2 of 5", BARCODE_C25INTER, decimal},
    {5, "Codabar", BARCODE_CODABAR, "0123456789-$:/.+ABCD"},
    {6, "MSI/Plessey", BARCODE_MSI_PLESSEY, decimal},
    {8, "UPC A", BARCODE_UPCA, decimal, false, 11, BARCODE_UPCA_CHK},
    {9, "UPC E", BARCODE_UPCE, decimal, false, 7, BARCODE_UPCE_CHK},
    {10, "EAN 8", BARCODE_EANX, decimal, false, 7, BARCODE_EANX_CHK},
    {11, "EAN 13", BARCODE_EANX, decimal, false, 12, BARCODE_EANX_CHK},
    {12, "Code 128", BARCODE_CODE128, "", false},
    {13, "Code 93", BARCODE_CODE93, "", false},
    {14, "Extended Code 3 of 9", BARCODE_EXCODE39, ""},
};

const Symbology* symbologyOf(int type) {
    const auto* found = std::ranges::find(symbologies, type, &Symbology::type);
    return found != std::end(symbologies) ? found : nullptr;
}

void keepLegalCharacters(BarCode& code, const Symbology& symbology, std::string_view label) {
    std::string illegal;
    for (const char character : label) {
        const bool legal = symbology.alphabet.empty() ? static_cast<unsigned char>(character) < 128
                                                      : symbology.alphabet.find(character) != std::string_view::npos;
        (legal ? code.header : illegal) += character;
    }
    if (!illegal.empty())
        code.complaint =
            fmt::format("{} has no \"{}\", which is left out", symbology.name, printable(asBytes(illegal), 20));
}

/// Supplies what a job may leave out: Codabar's start and stop characters, and the number system of UPC E.
std::string completed(const Symbology& symbology, const std::string& data) {
    if (symbology.zintId == BARCODE_UPCE && data.size() == 6)
        return "0" + data;
    if (symbology.zintId == BARCODE_CODABAR && !data.empty())
        return (data.front() < 'A' ? "A" : "") + data + (data.back() < 'A' ? "A" : "");
    return data;
}

/// The widths in modules of bars and spaces in turn.
std::vector<int> moduleRuns(const zint_symbol& symbol) {
    std::vector<std::pair<int, int>> bars;
    for (const zint_vector_rect* bar = symbol.vector->rectangles; bar; bar = bar->next)
        bars.emplace_back(roundToInt(bar->x), roundToInt(bar->width));
    std::ranges::sort(bars);
    std::vector<int> runs;
    int end = 0;
    for (const auto& [left, width] : bars) {
        if (!runs.empty())
            runs.push_back(left - end);
        runs.push_back(width);
        end = left + width;
    }
    return runs;
}

double elementWidth(const Symbology& symbology, int modules, bool isBar, const BarWidths& widths) {
    const double narrow = isBar ? widths.narrowBar : widths.narrowSpace;
    const double wide = isBar ? widths.wideBar : widths.wideSpace;
    if (!symbology.twoWidths || modules == 1)
        return narrow * modules;
    // The start and stop bars of Matrix 2 of 5 are wider than wide.
    return modules > 3 ? wide + narrow : wide;
}

} // namespace

std::string_view barCodeName(int type) {
    const Symbology* symbology = symbologyOf(type);
    return symbology ? symbology->name : "";
}

BarCode encodeBarCode(int type, std::string_view label, const BarWidths& widths) {
    const Symbology& symbology = *symbologyOf(type);
    BarCode code;
    keepLegalCharacters(code, symbology, label);
    const std::string data = completed(symbology, code.header);
    const bool hasCheckDigit = symbology.digits > 0 && data.size() == symbology.digits + 1;
    if (symbology.digits > 0 && data.size() != symbology.digits && !hasCheckDigit)
        return {.complaint = fmt::format("{} takes {} digits and an optional check digit, not {}", symbology.name,
                                         symbology.digits, data.size())};
    if (data.empty())
        return {.complaint = code.complaint.empty() ? "The label is empty" : code.complaint};

    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    symbol->symbology = hasCheckDigit ? symbology.zintIdWithCheck : symbology.zintId;
    symbol->show_hrt = 0;
    symbol->scale = 0.5F; // One unit a module.
    if (symbology.zintId == BARCODE_MSI_PLESSEY)
        symbol->option_2 = 1; // A check digit, modulo 10.
    if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), asBytes(data).data(), static_cast<int>(data.size()), 0) >=
        ZINT_ERROR) {
        const std::string_view reason = symbol->errtxt;
        return {.complaint =
                    fmt::format("{} cannot hold the label:{}", symbology.name, reason.substr(reason.find(':') + 1))};
    }
    for (const int modules : moduleRuns(*symbol))
        code.elements.push_back(elementWidth(symbology, modules, code.elements.size() % 2 == 0, widths));
    if (symbology.digits > 0)
        code.header = reinterpret_cast<const char*>(symbol->text);
    return code;
}

} // namespace pcl::pcl5
