#include "engine/export/pdf/paint_effect.h"

#include "engine/render/compositing/compositor.h"

namespace pcl {
namespace {

/// An operation works on each bit alone, so these two colours show all that it can do with any other.
constexpr std::array<Texture::Texel, 2> anyColours{{{{0x0F, 0x0F, 0x0F}}, {{0xF0, 0xF0, 0xF0}}}};

} // namespace

PaintEffect effectOf(const Paint& paint, Texture::Texel source, Texture::Texel texture) {
    const Rgb onWhite = combined(paint, source, texture, white).value_or(white);
    const Rgb onBlack = combined(paint, source, texture, black).value_or(black);
    if (onWhite == white && onBlack == black)
        return {};
    return {onWhite == onBlack ? PaintEffect::Kind::Sets : PaintEffect::Kind::Mixes, onWhite};
}

PaintEffect effectOf(const Paint& paint, Texture::Texel source) {
    return effectOf(paint, source, {greyIf(paint.grey, paint.foreground)});
}

bool mayMix(const Paint& paint, Texture::Texel source) {
    const auto mixes = [](PaintEffect effect) { return effect.kind == PaintEffect::Kind::Mixes; };
    if (!paint.pattern)
        return mixes(effectOf(paint, source));
    return mixes(effectOf(paint, source, stencilPaper)) ||
           mixes(paint.pattern->coloured ? effectOf(paint, source, anyColours[0]) : effectOf(paint, source));
}

bool mayMixColours(const Paint& paint) {
    return mayMix(paint, stencilPaper) || std::ranges::any_of(anyColours, [&paint](Texture::Texel colour) {
               return effectOf(paint, colour).kind != PaintEffect::Kind::Sets;
           });
}

} // namespace pcl
