#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>

namespace pcl {

/// A compression method goes by the number that `Esc*b#M` gives it.
using MethodId = std::uint16_t;

namespace method {
constexpr int unencoded = 0;
constexpr int runLength = 1;
constexpr int packBits = 2;
constexpr int deltaRow = 3;
constexpr int unencodedBlock = 4;
constexpr int adaptive = 5;
constexpr int group3 = 6;
constexpr int group3TwoDimensional = 7;
constexpr int group4 = 8;
constexpr int replacementDelta = 9;
constexpr int rgbDelta = 10;
// These have no number in PCL 5.
constexpr int jpeg = 100;
constexpr int deltaPlus = 101;
constexpr int jetReadyLossless = 102;
constexpr int flate = 103;
constexpr int pdfRuns = 104;
constexpr int brotherBands = 1027;
constexpr int brotherDelta = 1030;
/// The rows inside a band of method 1027. No job names it.
constexpr int brotherWords = 1028;
} // namespace method

/// A row of the table of compression methods.
struct Method {
    /// It changes a seed row rather than replacing it.
    static constexpr unsigned delta = 1U << 0;
    /// One transfer holds many rows.
    static constexpr unsigned block = 1U << 1;
    /// Its bytes cannot be listed as opcodes that each write a part of a row.
    static constexpr unsigned opaque = 1U << 2;
    /// Each of its rows names a method of its own.
    static constexpr unsigned mixed = 1U << 3;
    /// Only its name is known.
    static constexpr unsigned undecoded = 1U << 4;
    /// It does not give back the very pixels that went in.
    static constexpr unsigned lossy = 1U << 5;

    MethodId id;
    std::string_view name;
    unsigned traits = 0;
};

/// The window gives each method a colour by its place here.
inline constexpr auto methodTable = std::to_array<Method>({
    {method::unencoded, "unencoded"},
    {method::runLength, "run-length"},
    {method::packBits, "TIFF PackBits"},
    {method::deltaRow, "delta row", Method::delta},
    {method::unencodedBlock, "unencoded block", Method::block},
    {method::adaptive, "adaptive", Method::block | Method::mixed},
    {method::group3, "CCITT Group 3, 1-D", Method::block | Method::opaque},
    {method::group3TwoDimensional, "CCITT Group 3, 2-D", Method::block | Method::opaque},
    {method::group4, "CCITT Group 4", Method::block | Method::opaque},
    {method::replacementDelta, "replacement delta row", Method::delta},
    {method::rgbDelta, "RGB delta row", Method::delta},
    {1024, "Brother's own", Method::undecoded},
    {method::brotherBands, "Brother's 1200 dpi", Method::block},
    {method::brotherWords, "Brother's runs of words", Method::delta},
    {method::brotherDelta, "Brother's delta blocks", Method::block},
    {1152, "Brother's TIFF and CCITT", Method::undecoded},
    {method::jpeg, "JPEG", Method::opaque | Method::lossy},
    {method::deltaPlus, "FastRaster Delta Plus", Method::delta},
    {method::jetReadyLossless, "JetReady lossless", Method::delta},
    {method::flate, "Flate", Method::opaque},
    {method::pdfRuns, "PDF run-length", Method::opaque},
});

/// The method's place in the table, or the table's size for one that it lacks.
constexpr std::size_t methodIndex(int id) {
    // This is asked for each row, and HP's methods stand at their own numbers.
    if (const auto index = static_cast<std::size_t>(id); index < methodTable.size() && methodTable[index].id == id)
        return index;
    return std::ranges::find(methodTable, id, &Method::id) - methodTable.begin();
}

constexpr bool methodHas(int id, unsigned anyTrait) {
    const std::size_t index = methodIndex(id);
    return ((index < methodTable.size() ? methodTable[index].traits : Method::undecoded) & anyTrait) != 0;
}

constexpr bool isDeltaMethod(int id) {
    return methodHas(id, Method::delta);
}

constexpr bool isBlockMethod(int id) {
    return methodHas(id, Method::block);
}

/// "9, replacement delta row".
inline std::string methodName(int id) {
    const std::size_t index = methodIndex(id);
    return (std::to_string(id) + ", ").append(index < methodTable.size() ? methodTable[index].name : "not one of HP's");
}

} // namespace pcl
