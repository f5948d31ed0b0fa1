#pragma once

#include "engine/font/face.h"

#include <functional>

namespace pcl {

struct GlyphKey {
    std::uint64_t owner = 0; ///< From `newGlyphOwner`: whatever decides the glyph's shape.
    std::uint32_t glyph = 0;
    double emWidth = 0;
    double emHeight = 0;
    int turns = 0;

    bool operator==(const GlyphKey&) const = default;
};

using GlyphImagePtr = std::shared_ptr<const GlyphImage>;

/// A number that no other call returns. Unlike an address, it is not reused when its owner goes.
std::uint64_t newGlyphOwner();

/// The image from the one cache that all faces and threads share, or else from `draw`.
GlyphImagePtr cachedGlyph(const GlyphKey& key, const std::function<GlyphImagePtr()>& draw);

/// The memory that the cache holds now, which stays under `glyphCacheLimit`.
std::size_t glyphCacheBytes();
constexpr std::size_t glyphCacheLimit = std::size_t{32} << 20;

} // namespace pcl
