#pragma once

#include <cstddef>
#include <cstdint>

/// How much a job may ask for. Each is well above what real jobs need; past it, `limit-exceeded` names it.
namespace pcl::limits {

constexpr std::size_t mebibyte = std::size_t{1} << 20;

constexpr std::uint64_t decompressedBytes = 2048 * mebibyte;
constexpr std::size_t pages = 100'000;
constexpr std::size_t stepsPerPage = 4'000'000;
constexpr int resolution = 9600;
constexpr std::uint64_t pagePixels = 1'500'000'000;
constexpr std::size_t rasterRowBytes = 256 * 1024;
constexpr std::size_t pageBytes = 512 * mebibyte;           ///< Decoded rows and other marks of one page.
constexpr std::uint64_t repeatedRowBytes = 2048 * mebibyte; ///< Rows of one page, with those that only repeat another.
constexpr double drawingSeconds = 8;                        ///< For a page, as estimated from its marks.
constexpr double drawingSecondsPerMegabyte = 10;            ///< More, for each megabyte that the page has.
constexpr int macroDepth = 3; ///< A macro may call one that calls one more, as on a printer.
constexpr std::uint64_t macroBytesPerPage = 64 * mebibyte;
constexpr std::uint64_t macroExpansion = 2000; ///< Bytes that macros may replay for each byte of the job.
constexpr int pagesPerMacro = 100;             ///< Each of them is decoded by running the macro again.
constexpr std::size_t fontBytes = 128 * mebibyte;
constexpr std::size_t patternBytes = 64 * mebibyte;
constexpr std::size_t pathPoints = 2'000'000; ///< In one HP-GL/2 polygon or line, with its dashes or hatching.
constexpr std::size_t plotPointsPerPage = 12'000'000;
constexpr std::size_t plotCharacterBytes = 4096; ///< One `DL` instruction, which each byte of a label can draw again.
constexpr double sheetInches = 600;              ///< Each side of a plotter's sheet.
constexpr int clipDepth = 64;
constexpr std::size_t graphicsStates = 256;                  ///< On the stack of PCL XL.
constexpr int streamDepth = 32;                              ///< User streams that run each other.
constexpr std::uint64_t streamBytesPerPage = 256 * mebibyte; ///< Replayed from user streams, or decoded for patterns.
constexpr std::size_t namedResources = 4096;                 ///< Fonts, and user streams, in one session.
constexpr std::size_t nameLength = 256;                      ///< More of a name is not compared.
constexpr std::uint64_t jpegPixels = 160'000'000;
constexpr long jpegWorkBytes = 256 * mebibyte; ///< A progressive JPEG is held whole while it is decoded.
constexpr int jpegScans = 64;
constexpr std::uint64_t picturePixels = 200'000'000; ///< Of a picture that a job is compared with.
constexpr std::uint32_t pictureSide = 65'536;

} // namespace pcl::limits
