#pragma once

#include "engine/font/font.h"
#include "engine/font/soft_font.h"

namespace pcl {

/// A font that has an id.
struct StoredFont {
    TypefacePtr face;
    std::shared_ptr<const SoftFont> download; ///< The same object; null for a copy of a resident font.
    Offset definedAt = 0;
    bool permanent = false;
};

struct StoredSymbolSet {
    SymbolSetPtr set;
    Offset definedAt = 0;
    bool permanent = false;
};

/// Why a download was ignored.
struct Refusal : Rejection {
    bool pastLimit = false; ///< The data may be sound, but there is no room for it.
};

/// The fonts and symbol sets in a printer. Copies are cheap and independent, and threads may share a constant one.
class FontStore {
public:
    static constexpr std::size_t mostFonts = 2048;

    /// The best match by HP's order of attributes. There always is one.
    Font select(const FontRequest& request) const;
    /// `request` gives what the font leaves open: the size of a scalable one, the symbol set of an unbound one.
    std::optional<Font> select(int id, const FontRequest& request) const;

    // `offset` is where `data` starts in the job.
    std::optional<Refusal> defineFont(std::uint16_t id, Bytes data, Offset offset);
    std::optional<Refusal> defineCharacter(std::uint16_t id, std::uint16_t code, Bytes data, Offset offset);
    std::optional<Refusal> defineSymbolSet(SymbolSetId id, Bytes data, Offset offset);

    /// Gives `font` a further id, as a temporary font.
    std::optional<Refusal> copyFont(std::uint16_t id, const Font& font, Offset offset);
    void deleteFont(std::uint16_t id) { put(id, nullptr); }
    void deleteFonts(bool permanentToo);
    void deleteCharacter(std::uint16_t id, std::uint16_t code);
    void setFontPermanent(std::uint16_t id, bool permanent);

    void deleteSymbolSet(SymbolSetId id) { symbolSets_.set(id, nullptr); }
    void deleteSymbolSets(bool permanentToo);
    void setSymbolSetPermanent(SymbolSetId id, bool permanent);

    const SharedMap<StoredFont>& fonts() const { return fonts_; }
    const SharedMap<StoredSymbolSet>& symbolSets() const { return symbolSets_; }
    std::size_t bytes() const { return bytes_; }

private:
    SymbolSetPtr symbolSet(SymbolSetId id) const;
    std::optional<Font> bestWithSymbolSet(const FontRequest& request) const;
    Font sized(TypefacePtr face, std::optional<int> id, const FontRequest& request) const;
    std::optional<Refusal> putIfRoom(std::uint16_t id, StoredFont font, Offset offset, std::size_t length);
    void put(std::uint16_t id, std::shared_ptr<const StoredFont> font);

    SharedMap<StoredFont> fonts_;
    SharedMap<StoredSymbolSet> symbolSets_;
    std::size_t count_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace pcl
