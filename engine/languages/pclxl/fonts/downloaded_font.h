#pragma once

#include "engine/base/shared_map.h"
#include "engine/font/glyph_cache.h"
#include "engine/languages/pclxl/fonts/font_header.h"

namespace pcl::xl {

/// The data of ReadChar. It stays in the job's bytes, so that the checkpoints of a long job are small.
struct DownloadedCharacter {
    Bytes data;
    std::uint64_t owner = newGlyphOwner();
};

std::optional<Error> checkCharacter(Bytes data, FontTechnology technology);
Fields downloadedCharacterFields(Bytes data, Offset offset);

/// A downloaded font as it stands at one point of a job. A download gives a new one that shares the rest with it.
class DownloadedFont final : public Face {
public:
    DownloadedFont(SoftHeader header, Offset definedAt);

    const SoftHeader& header() const { return *header_; }
    bool isBitmap() const { return header_->metrics.technology == FontTechnology::Bitmap; }
    Offset definedAt() const { return definedAt_; }
    std::vector<std::uint16_t> codes() const;

    /// The data must have passed `checkCharacter`. It is copied unless it `lasts` as long as the job.
    std::shared_ptr<const DownloadedFont> with(std::uint16_t code, Bytes data, bool lasts) const;

    struct Writing {
        bool substitutes = false; ///< Take the glyphs that segment VT lists for vertical writing.
        bool vertical = false;    ///< Turn the glyphs that are a whole em wide.
    };
    /// None if the font lacks the character.
    std::optional<Character> character(std::uint16_t code, Writing writing) const;

    /// What a code most likely stands for where the job names no symbol set, as drivers seldom do; or 0.
    char32_t likelyCharacter(std::uint16_t code) const;

    GlyphImagePtr image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const override;
    Path outline(std::uint32_t glyph) const override;
    Box bounds(std::uint32_t glyph) const override;

private:
    const DownloadedCharacter* find(std::uint32_t glyph) const;
    std::uint32_t galleyGlyph(std::uint16_t code) const;
    GlyphImagePtr drawBitmap(const GlyphKey& key) const;

    std::shared_ptr<const SoftHeader> header_;
    Offset definedAt_;
    SharedMap<DownloadedCharacter> byCode_;
    SharedMap<DownloadedCharacter> byGlyphId_; ///< For components and substitutes, which may have no code.
    bool hasControlCodes_ = false;             ///< Its codes are then only numbers.
    std::uint64_t owner_ = newGlyphOwner();
};

using DownloadedFontPtr = std::shared_ptr<const DownloadedFont>;

} // namespace pcl::xl
