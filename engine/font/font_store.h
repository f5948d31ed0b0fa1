#pragma once

#include "engine/base/downloads.h"
#include "engine/font/downloaded/soft_font.h"
#include "engine/font/font.h"

namespace pcl {

/// A font that has an id.
struct StoredFont {
    TypefacePtr face;
    std::shared_ptr<const SoftFont> download; ///< The same object; null for a copy of a resident font.
    Offset definedAt = 0;
    bool permanent = false;

    std::size_t bytes() const { return download ? download->bytes() : 0; }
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
    void deleteCharacter(std::uint16_t id, std::uint16_t code);

    Downloads<StoredFont> fonts;
    Downloads<StoredSymbolSet> symbolSets;

private:
    SymbolSetPtr symbolSet(SymbolSetId id) const;
    std::optional<Font> bestWithSymbolSet(const FontRequest& request) const;
    Font sized(TypefacePtr face, std::optional<int> id, const FontRequest& request) const;
    std::optional<Refusal> putIfRoom(std::uint16_t id, StoredFont font, Offset offset, std::size_t length);
};

} // namespace pcl
