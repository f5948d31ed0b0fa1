#pragma once

#include "engine/base/affine.h"
#include "engine/font/glyph_cache.h"

namespace pcl {

/// Another face, made bolder and then slanted, turned or mirrored. With it, a mark can hold text at any angle.
class TransformedFace final : public Face {
public:
    /// `boldness` is added to the width of the strokes, in ems.
    TransformedFace(FacePtr face, const Affine& transform, double boldness)
        : face_(std::move(face)), transform_(transform), boldness_(boldness) {}

    bool isOf(const FacePtr& face, const Affine& transform, double boldness) const {
        return face == face_ && transform == transform_ && boldness == boldness_;
    }

    GlyphImagePtr image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const override;
    Path outline(std::uint32_t glyph) const override;
    Box bounds(std::uint32_t glyph) const override;

private:
    FacePtr face_;
    Affine transform_;
    double boldness_;
    std::uint64_t owner_ = newGlyphOwner();
};

} // namespace pcl
