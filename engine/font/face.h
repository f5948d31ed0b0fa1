#pragma once

#include "engine/base/bitmap.h"
#include "engine/base/path.h"

#include <memory>

namespace pcl {

/// A glyph's pixels. `left` and `top` place their corner relative to the glyph's origin, with Y running down.
struct GlyphImage {
    Bitmap mask;
    int left = 0;
    int top = 0;
};

/// The shapes of a font, resident or downloaded. A face never changes, and any thread may use it.
class Face {
public:
    virtual ~Face() = default;

    /// The glyph with an em of the given size in pixels, turned counter-clockwise by quarter turns. Null when it has
    /// no ink, or is too large to be worth an image, in which case `outline` draws it.
    virtual std::shared_ptr<const GlyphImage> image(std::uint32_t glyph, double emWidth, double emHeight,
                                                    int turns) const = 0;

    /// The glyph for an em of 1, with Y running down, to be filled by the non-zero rule.
    virtual Path outline(std::uint32_t glyph) const = 0;

    /// Holds the glyph's ink, in the units of `outline`. Empty when it has none.
    virtual Box bounds(std::uint32_t glyph) const = 0;
};

using FacePtr = std::shared_ptr<const Face>;

} // namespace pcl
