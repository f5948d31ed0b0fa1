#pragma once

#include "engine/render/compositing/texture.h"

namespace pcl {

/// What a paint does to a pixel. PDF can leave a pixel or set it, but has no logical operations.
struct PaintEffect {
    enum class Kind : std::uint8_t {
        Leaves,
        Sets,
        Mixes, ///< The result depends on the pixel, so PDF can give it only where the page is still white.
    };

    Kind kind = Kind::Leaves;
    Rgb colour = white; ///< The result on white.

    /// Whether something must be painted, given that one that mixes is only asked about on white.
    bool paints() const { return kind == Kind::Sets || colour != white; }
};

/// The two kinds of pixel in the source of a stencil.
constexpr Texture::Texel stencilInk{black, true};
constexpr Texture::Texel stencilPaper{white, false};

PaintEffect effectOf(const Paint& paint, Texture::Texel source, Texture::Texel texture);

/// With the paint's foreground, as where there is no pattern.
PaintEffect effectOf(const Paint& paint, Texture::Texel source);

/// Whether any texel that the paint's pattern may have mixes such a source with the page.
bool mayMix(const Paint& paint, Texture::Texel source);

/// Whether the paint fails to set some colour of a raster, or mixes its white with the page.
bool mayMixColours(const Paint& paint);

} // namespace pcl
