#pragma once

#include "engine/page/paint/palette.h"

namespace pcl {

enum class Colorant : std::uint8_t {
    Black,
    Cyan,
    Magenta,
    Yellow,
    LightCyan,
    LightMagenta,
    Red,
    Green,
    Blue,
    Index,
    Rgb
};

std::string_view colorantName(Colorant colorant);

struct Component {
    Colorant colorant = Colorant::Black;
    int xResolution = 75;
    int yResolution = 75;
    int levels = 2; ///< Of an ink.
    int planes = 1;
    int bitsPerPixel = 1; ///< In each plane.
    int method = -1;      ///< CRD 6 fixes it; otherwise `Esc*b#M` does.

    /// Method 10 starts from white pixels, where all others start from zeros.
    bool startsWhite() const { return method == 10; }
};

/// One plane of one component. Each has a seed row.
struct Channel {
    int component = 0;
    int plane = 0;
};

/// One transfer of a strip.
struct Slot {
    int channel = 0;
    int row = 0; ///< Within the strip.
};

/// What the transfers of a raster mean. A strip is one row of the component with the lowest vertical resolution.
struct RasterFormat {
    enum class Mixing : std::uint8_t {
        Inks,    ///< The components multiply.
        Palette, ///< All planes together are an index, the first being its lowest bit.
        Layers,  ///< Each component is a picture, and white in the upper one is transparent.
    };

    int crd = 0; ///< The CRD format, or 0.
    Mixing mixing = Mixing::Palette;
    std::vector<Component> components; ///< In the order of their data.
    std::array<int, 3> rgbBits{8, 8, 8};
    int upperLayer = 0;

    // These follow from the above, by `layOut()`.
    int xResolution = 75; ///< The lowest.
    int yResolution = 75;
    std::vector<Channel> channels;
    std::vector<Slot> slots;

    void layOut();
    int rowsPerStrip(const Component& component) const { return component.yResolution / yResolution; }
    const Component& componentOf(int channel) const { return components[channels[channel].component]; }
    int highestResolution() const;

    /// Such as "2: K 600, CMY 300 in 4 levels" for a CRD, or "CMY 300" without one.
    std::string signature() const;
};

using RasterFormatPtr = std::shared_ptr<const RasterFormat>;

/// The format that Simple Color or Configure Image Data gives.
RasterFormat formatOf(const ImageConfiguration& configuration, int xResolution, int yResolution);

/// Whether a raster of this format is black, white and nothing else, in one plane.
bool isMonochrome(const RasterFormat& format, const Palette& palette);

/// Whether missing data shows as white.
bool fillIsWhite(const RasterFormat& format, const Palette& palette);

/// Whether the pixel at a bit of a plane's row leaves the paper white, as far as that plane decides.
bool isWhitePixel(Bytes row, std::int64_t firstBit, const Component& component, const Palette& palette);

} // namespace pcl
