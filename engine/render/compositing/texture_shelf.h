#pragma once

#include "engine/render/compositing/texture.h"

#include <unordered_map>

namespace pcl {

/// The textures of the latest patterns. Artwork comes back to a few dither cells thousands of times, and making a
/// texture's rows takes as long as drawing a small polygon.
class TextureShelf {
public:
    /// `scale` is pixels to the unit of the sheet.
    explicit TextureShelf(double scale) : scale_(scale) {}

    /// It holds until the next call. The paint's pattern must outlive the shelf.
    Texture& of(const Paint& paint);

private:
    double scale_;
    std::unordered_map<const Pattern*, Texture> textures_;
    std::optional<Texture> coloured_; ///< Such a texture is large, and depends on the palette, so none is kept.
};

} // namespace pcl
