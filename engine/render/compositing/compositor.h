#pragma once

#include "engine/render/compositing/texture.h"
#include "engine/render/tile.h"

namespace pcl {

/// Whether the paint makes a stencil's ink black, and changes nothing else.
bool isPlain(const Paint& paint);

/// Whether the paint puts colour raster on the page as it is.
bool copiesColours(const Paint& paint);

/// What the paint makes of one pixel, or nothing where transparency keeps it.
std::optional<Rgb> combined(const Paint& paint, Texture::Texel source, Texture::Texel texture, Rgb destination);

/// The print model of chapter 16: joins source, texture and destination by the logical operation, wherever the
/// transparency modes and the clip mask allow.
class Compositor {
public:
    /// `destination` holds `area` of the sheet, and if `clip` has pixels, only their ink may change. They lie within
    /// `area`, and start at a whole byte of its mono rows.
    Compositor(Bitmap& destination, Area area, const Paint& paint, Texture& texture, const Tile& clip = {});

    void apply(const Tile& tile);

    /// What happens at one pixel. The quicker paths of `apply` do the same.
    struct Outcome {
        Rgb source;
        Rgb texture;
        Rgb result;
        bool passes = false; ///< Transparency or the clip mask keeps the destination.
    };
    Outcome outcomeAt(const Tile& tile, int x, int y) const;

private:
    /// The pixels of a row of a tile, from the first of a byte of the clip mask on.
    struct SourceRow {
        Buffer inside;  ///< A bit for each pixel that is to be combined.
        Buffer ink;     ///< A bit for each that is not white.
        Buffer colours; ///< Three bytes each, unless the tile is a stencil.
    };

    Texture::Texel corrected(Rgb colour) const;
    void addInk(const Tile& tile, Area part);
    void pourColour(const Tile& tile, Area part);
    void copyColours(const Tile& tile, Area part);
    void readSource(const Tile& tile, Area part, int y, SourceRow& source) const;
    const std::uint8_t* clipAt(int x, int y) const;
    void combineBits(const Tile& tile, Area part);
    /// For a clip mask, where all that is not white counts as ink.
    void combineColoursAsBits(const Tile& tile, Area part);
    void combineColours(const Tile& tile, Area part);

    Bitmap& destination_;
    Area area_;
    const Paint& paint_;
    Tile clip_;
    Texture& texture_;
};

} // namespace pcl
