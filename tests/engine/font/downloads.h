#pragma once

#include "engine/font/face.h"
#include "tests/support/job_bytes.h"

// Font data as a driver sends it, written from HP's PCL 5 reference.
namespace pcl::test {

struct HeaderSpec {
    int format = 0;
    int type = 2;
    int spacing = 1;
    int symbolSet = 277;
    int pitch = 40;   ///< Quarter dots.
    int height = 200; ///< Quarter dots.
    int weight = 0;
    int typeface = 77;
    int resolution = 600; ///< Of format 20.
};

/// The descriptor that all formats start with, and the resolutions of format 20.
std::string fontDescriptor(const HeaderSpec& spec);

/// Rows of '#' and '.'.
using Picture = std::vector<std::string>;
Picture pictureOfGlyph(const GlyphImage& image);

struct CharacterSpec {
    Picture picture;
    int left = 0;
    int top = 0;
    int advance = 10; ///< Dots.
    int orientation = 0;
    bool compressed = false;
};

std::string bitmapCharacter(const CharacterSpec& spec);

/// Makes downloads from the installed Liberation Serif.
class TrueTypeDonor {
public:
    TrueTypeDonor();

    std::string header(int format, bool unbound) const;
    int glyphId(char32_t character) const;
    std::string character(int glyphId) const;

private:
    std::string table(const char* tag) const;

    std::string file_;
};

} // namespace pcl::test
