#include "engine/languages/pcl5/legacy/bar_code.h"

#include "engine/base/geometry.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/legacy/code128.h"

#include <fmt/core.h>
#include <zint.h>

#include <algorithm>
#include <memory>
#include <optional>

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

constexpr std::size_t longestBarCode = 1000;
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

struct Encoded {
    std::vector<int> runs;
    std::string text;
    std::string refusal;
};

Encoded encodedByZint(int zintId, std::string_view data) {
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    symbol->symbology = zintId;
    symbol->show_hrt = 0;
    symbol->scale = 0.5F; // One unit a module.
    if (zintId == BARCODE_MSI_PLESSEY)
        symbol->option_2 = 1; // A check digit, modulo 10.
    if (ZBarcode_Encode_and_Buffer_Vector(symbol.get(), asBytes(data).data(), static_cast<int>(data.size()), 0) >=
        ZINT_ERROR) {
        const std::string_view reason = symbol->errtxt;
        return {.refusal = std::string(trimmed(reason.substr(reason.find(':') + 1)))};
    }
    return {moduleRuns(*symbol), reinterpret_cast<const char*>(symbol->text)};
}

/// How many bars and spaces the start and the stop have, where no check character depends on the whole label.
std::optional<std::pair<int, int>> framingRuns(int zintId) {
    switch (zintId) {
    case BARCODE_CODE39:
    case BARCODE_EXCODE39: return std::pair(10, 9);
    case BARCODE_CODABAR: return std::pair(8, 7);
    case BARCODE_C25IND:
    case BARCODE_C25STANDARD: return std::pair(6, 5);
    case BARCODE_C25INTER: return std::pair(4, 3);
    default: return std::nullopt;
    }
}

/// zint takes some dozens of characters where the symbologies have no limit, so a long label is joined from pieces.
Encoded encodedLabel(int zintId, std::string data) {
    constexpr std::size_t pieceSize = 40;
    if (zintId == BARCODE_CODE128)
        return {code128Runs(data)};
    const auto framing = framingRuns(zintId);
    if (!framing || data.size() <= pieceSize)
        return encodedByZint(zintId, data);
    if (zintId == BARCODE_C25INTER && data.size() % 2 != 0)
        data.insert(0, "0");
    const std::size_t ends = zintId == BARCODE_CODABAR ? 1 : 0;
    const std::string_view body = std::string_view(data).substr(ends, data.size() - 2 * ends);
    Encoded whole;
    for (std::size_t at = 0; at < body.size(); at += pieceSize) {
        std::string text = data.substr(0, ends);
        Encoded piece = encodedByZint(zintId, text.append(body.substr(at, pieceSize)).append(data, data.size() - ends));
        if (!piece.refusal.empty())
            return piece;
        whole.runs.insert(whole.runs.end(), piece.runs.begin() + (at == 0 ? 0 : framing->first),
                          piece.runs.end() - (at + pieceSize < body.size() ? framing->second : 0));
    }
    return whole;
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

    // zint would put a 0 in the place of any other digit.
    if (symbology.zintId == BARCODE_UPCE && data[0] > '1')
        return {.complaint = fmt::format("UPC E has the number systems 0 and 1, not {}", data[0])};
    if (data.size() > longestBarCode)
        return {.complaint = fmt::format("The label has {} characters, which no sheet can hold", data.size())};

    const Encoded encoded = encodedLabel(hasCheckDigit ? symbology.zintIdWithCheck : symbology.zintId, data);
    if (!encoded.refusal.empty())
        return {.complaint = fmt::format("The label cannot be drawn in {}: {}", symbology.name, encoded.refusal)};
    for (const int modules : encoded.runs)
        code.elements.push_back(elementWidth(symbology, modules, code.elements.size() % 2 == 0, widths));
    if (symbology.digits > 0)
        code.header = encoded.text;
    return code;
}

} // namespace pcl::pcl5
