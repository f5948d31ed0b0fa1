#pragma once

#include "engine/base/bitmap.h"
#include "engine/render/texture.h"

namespace pcl {

/// A piece of a mark's source image, in pixels of the sheet.
struct Tile {
    Area area;
    const Bitmap* pixels = nullptr; ///< A stencil or colours, the size of `area`. Null for ink all over.
};

/// Whether the paint makes a stencil's ink black, and changes nothing else.
bool isPlain(const Paint& paint);

/// Whether the paint puts colour raster on the page as it is.
bool copiesColours(const Paint& paint);

/// The print model of chapter 16: joins source, texture and destination by the logical operation, wherever the
/// transparency modes and the clip mask allow.
class Compositor {
public:
    /// `destination` holds `area` of the sheet, and so does `clip`, if there is one.
    Compositor(Bitmap& destination, Area area, const Paint& paint, double scale, const Bitmap* clip);

    void apply(const Tile& tile);

    /// What happens at one pixel. The quicker paths of `apply` do the same.
    struct Outcome {
        Rgb source;
        Rgb texture;
        Rgb result;
        bool passes = false; ///< Transparency or the clip mask keeps the destination.
    };
    Outcome outcomeAt(const Tile& tile, int x, int y);

private:
    Outcome combine(const Tile& tile, int x, int y, Texture::Texel texel) const;
    void addInk(const Tile& tile, Area part);
    void combineBits(const Tile& tile, Area part);
    void pourColour(const Tile& tile, Area part);
    void copyColours(const Tile& tile, Area part);
    void combinePixels(const Tile& tile, Area part);

    Bitmap& destination_;
    Area area_;
    const Paint& paint_;
    const Bitmap* clip_;
    Texture texture_;
};

} // namespace pcl
