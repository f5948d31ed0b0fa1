#pragma once

#include "engine/base/shared_map.h"
#include "engine/font/downloaded/soft_character.h"

#include <map>
#include <mutex>

namespace pcl {

/// A downloaded font as it stands at one point of a job. A change gives a new one that shares the rest with it.
/// Its glyph numbers are the codes under which the characters were downloaded.
class SoftFont final : public Typeface {
public:
    /// `standIn` draws an Intellifont font, and is null for the others.
    SoftFont(FontHeader header, TypefacePtr standIn);
    /// Shares the characters, but not what was worked out from them.
    SoftFont(const SoftFont& other);

    const FontHeader& header() const { return *header_; }
    const SoftCharacter* downloaded(std::uint16_t code) const { return characters_.find(code); }
    std::vector<std::uint16_t> codes() const;
    /// The memory that it needs.
    std::size_t bytes() const { return bytes_; }

    /// A null character deletes the one at `code`.
    std::shared_ptr<const SoftFont> with(std::uint16_t code,
                                         const std::shared_ptr<const SoftCharacter>& character) const;

    const FontTraits& traits() const override { return header_->traits; }
    std::optional<Character> character(std::uint32_t code, const SymbolSet& set) const override;
    double spaceWidth() const override { return header_->spaceWidth; }
    CodeRange codeRange(const SymbolSet& set) const override { return traits().symbolSet ? header_->range : set.range; }
    const StandIn* standIn() const override { return standIn_ ? standIn_->standIn() : nullptr; }

    GlyphImagePtr image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const override;
    Path outline(std::uint32_t glyph) const override;
    Box bounds(std::uint32_t glyph) const override;

private:
    const SoftCharacter* find(std::uint32_t glyph) const;
    std::uint32_t downloadCode(std::uint32_t code, const SymbolSet& set) const;

    std::shared_ptr<const FontHeader> header_;
    TypefacePtr standIn_;
    SharedMap<SoftCharacter> characters_;
    SharedMap<SoftCharacter> byGlyphId_; ///< For the components of TrueType glyphs.
    std::size_t bytes_ = 0;
    std::uint64_t owner_ = newGlyphOwner();
    mutable std::mutex boundsMutex_;
    mutable std::map<std::uint32_t, Box> bounds_; ///< Of TrueType glyphs.
};

} // namespace pcl
