#include "engine/font/transformed_face.h"

#include "engine/font/glyph_drawing.h"

namespace pcl {

GlyphImagePtr TransformedFace::image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const {
    const GlyphKey key{owner_, glyph, emWidth, emHeight, turns & 3};
    return cachedGlyph(key, [this, &key] { return drawOutline(outline(key.glyph), key); });
}

Path TransformedFace::outline(std::uint32_t glyph) const {
    return transform_(boldness_ > 0 ? emboldened(face_->outline(glyph), boldness_) : face_->outline(glyph));
}

Box TransformedFace::bounds(std::uint32_t glyph) const {
    const Box plain = face_->bounds(glyph);
    // A sharp corner grows further than a stroke does.
    return plain.empty() ? Box{} : transform_.around(plain.grown(3 * boldness_));
}

} // namespace pcl
