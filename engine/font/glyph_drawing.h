#pragma once

#include "engine/font/glyph_cache.h"

namespace pcl {

void addBox(Path& path, const Box& box);

/// A quadratic curve from the path's last point.
void addQuadratic(Path& path, Point control, Point to);

/// An outline in ems with its strokes wider by `amount`. It grows to the right and upwards.
Path emboldened(Path outline, double amount);

/// The pixels of an outline, as `Face::image` gives them.
GlyphImagePtr drawOutline(const Path& outline, const GlyphKey& size);

/// The pixels of boxes given in ems, such as the runs of a bitmap character. Their edges stay sharp at any scale.
GlyphImagePtr drawBoxes(const std::vector<Box>& boxes, const GlyphKey& size);

} // namespace pcl
