#pragma once

#include "engine/font/downloaded/font_header.h"
#include "engine/font/glyph_cache.h"

namespace pcl {

/// The data of `Esc(s#W`, with its continuations. It is kept as it came, and decoded when it is drawn.
struct SoftCharacter {
    FontTechnology technology = FontTechnology::Bitmap;
    std::uint64_t owner = newGlyphOwner();
    std::vector<std::shared_ptr<const Buffer>> blocks; ///< What follows the descriptors.
    std::size_t bytesSent = 0;
    std::size_t bytesExpected = 0; ///< 0 where the descriptor does not tell.

    // A bitmap lies as on the sheet, so that of a landscape font is turned.
    bool compressed = false;
    int orientation = 0;
    Area dots;          ///< Relative to the reference point.
    double advance = 0; ///< In dots.

    std::uint16_t glyphId = 0; ///< TrueType.

    Buffer data() const;
    /// Whether continuation blocks are still to come, as far as the descriptor tells.
    bool incomplete() const { return bytesSent < bytesExpected; }
    /// A bitmap's runs of ink, upright, in ems.
    std::vector<Box> runs(Point dotsPerEm) const;
    Box upright(const Area& area, Point dotsPerEm) const;
};

bool isContinuation(Bytes data);

/// `offset` is where `data` starts in the job. A continuation needs the character that it continues.
std::variant<SoftCharacter, Rejection> parseCharacter(Bytes data, Offset offset,
                                                      const SoftCharacter* previous = nullptr);
Fields characterFields(Bytes data, Offset offset);

} // namespace pcl
