#pragma once

#include "tests/support/job_bytes.h"

#include <random>
#include <vector>

// PCL XL from text. The fuzzer uses this too, so it needs no Qt.
namespace pcl::test {

/// Words with spaces between them: `Point=3,4`, `FillMode=eEvenOdd` and `FontName='Soft'` are attributes, with `_` for
/// a space in text; `<0A0B>` is a block of data; `#1B45` is bytes as they stand; any other word is an operator.
std::string assembled(std::string_view source, bool highByteFirst = false);

/// A block of data as a word of such a source.
std::string dataWord(std::string_view bytes);

/// A whole job of 300 units an inch, whose session holds the source.
std::string xlSession(std::string_view source, bool highByteFirst = false);

/// The same with one page, whose origin is where `Print::art` looks. Its pen is null, and its colour space RGB.
std::string xlPage(std::string_view source, bool highByteFirst = false);

/// Defines a user stream from blocks of at most `blockSize` bytes.
std::string userStream(std::string_view name, std::string_view source, std::size_t blockSize = 1000);

/// Font "Soft" at 300 dpi. Its A is 3 x 2 dots that stand on the baseline: `##.` above `#.#`.
std::string softBitmapFont();

/// Font "Outline" of 100 units to the em. Its A is a square of half an em, from the origin. Its code 66 is a composite
/// of that square, moved right by half an em.
std::string softTrueTypeFont(int characterClass);

/// Baseline JPEG of one flat colour for each cell of 8 x 8 pixels, in a row. A cell has a byte for each component.
std::string flatJpeg(const std::vector<std::string>& cells);

/// Jobs that between them use every family of operators.
std::vector<std::string> xlSeeds();

/// Puts an operator with sound but arbitrary attributes between two commands.
void insertOperator(std::string& job, std::mt19937& random);

} // namespace pcl::test
