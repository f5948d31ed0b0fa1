#include "engine/render/compositing/texture_shelf.h"

namespace pcl {

Texture& TextureShelf::of(const Paint& paint) {
    constexpr std::size_t mostKept = 300;
    if (paint.pattern && paint.pattern->coloured)
        return coloured_.emplace(paint, scale_);
    if (textures_.size() > mostKept)
        textures_.clear();
    Texture& texture = textures_.try_emplace(paint.pattern.get(), paint, scale_).first->second;
    if (!texture.recolour(paint))
        texture = Texture(paint, scale_);
    return texture;
}

} // namespace pcl
