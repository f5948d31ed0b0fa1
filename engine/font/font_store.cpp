#include "engine/font/font_store.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/font/font_match.h"
#include "engine/font/resident/resident_font.h"

#include <fmt/core.h>

namespace pcl {
namespace {

TypefacePtr standInFor(const FontTraits& traits) {
    const FontRequest request{
        .proportional = traits.proportional, .style = traits.style, .weight = traits.weight, .family = traits.family};
    return FontStore().select(request).face;
}

/// For a bound font whose symbol set is its own: its codes can only be read as Latin 1.
SymbolSetPtr unknownSymbolSet(SymbolSetId id) {
    auto set = std::make_shared<SymbolSet>(*residentSymbolSet(symbolSetId(0, 'N')));
    set->id = id;
    set->name.clear();
    return set;
}

} // namespace

SymbolSetPtr FontStore::symbolSet(SymbolSetId id) const {
    const StoredSymbolSet* stored = symbolSets.find(id);
    return stored ? stored->set : residentSymbolSet(id);
}

Font FontStore::select(const FontRequest& request) const {
    if (auto font = bestWithSymbolSet(request))
        return std::move(*font);
    FontRequest fallback = request;
    fallback.symbolSet = roman8;
    return *bestWithSymbolSet(fallback);
}

std::optional<Font> FontStore::select(int id, const FontRequest& request) const {
    const StoredFont* stored = id >= 0 && id <= 0xFFFF ? fonts.find(static_cast<std::uint16_t>(id)) : nullptr;
    return stored ? std::optional(sized(stored->face, id, request)) : std::nullopt;
}

std::optional<Font> FontStore::bestWithSymbolSet(const FontRequest& request) const {
    const bool unboundWillDo =
        symbolSets.find(request.symbolSet) || (symbolSet(request.symbolSet) && !isPictorialSet(request.symbolSet));
    const TypefacePtr* best = nullptr;
    std::optional<int> bestId;
    Misfit least;
    const auto consider = [&](const TypefacePtr& face, std::optional<int> id) {
        const FontTraits& traits = face->traits();
        if (traits.symbolSet ? *traits.symbolSet != request.symbolSet : !unboundWillDo)
            return;
        if (const Misfit misfit = misfitOf(traits, !id, request); !best || misfit < least) {
            best = &face;
            bestId = id;
            least = misfit;
        }
    };
    fonts.forEach([&](std::uint16_t id, const StoredFont& font) { consider(font.face, id); });
    for (const TypefacePtr& face : residentFonts())
        consider(face, std::nullopt);
    return best ? std::optional(sized(*best, bestId, request)) : std::nullopt;
}

Font FontStore::sized(TypefacePtr face, std::optional<int> id, const FontRequest& request) const {
    constexpr double smallestPoints = 0.25;
    constexpr double largestPoints = 999.75;
    const FontTraits& traits = face->traits();
    SymbolSetPtr set = symbolSet(traits.symbolSet.value_or(request.symbolSet));
    if (!set)
        set = traits.symbolSet ? unknownSymbolSet(*traits.symbolSet) : symbolSet(roman8);
    double points = traits.height;
    if (traits.scalable) {
        points = traits.proportional ? request.height : 72 / std::max(request.pitch * face->spaceWidth(), 1e-6);
        points = std::clamp(points, smallestPoints, largestPoints);
    }
    return {std::move(face), std::move(set), points * inch / 72, id};
}

std::optional<Refusal> FontStore::defineFont(std::uint16_t id, Bytes data, Offset offset) {
    auto parsed = parseFontHeader(data, offset);
    if (const auto* rejection = std::get_if<Rejection>(&parsed))
        return Refusal{*rejection};
    auto& header = std::get<FontHeader>(parsed);
    const TypefacePtr standIn = header.technology == FontTechnology::Intellifont ? standInFor(header.traits) : nullptr;
    const auto font = std::make_shared<const SoftFont>(std::move(header), standIn);
    return putIfRoom(id, {font, font, offset}, offset, data.size());
}

std::optional<Refusal> FontStore::defineCharacter(std::uint16_t id, std::uint16_t code, Bytes data, Offset offset) {
    const StoredFont* stored = fonts.find(id);
    if (!stored || !stored->download)
        return Refusal{{"Font id", fmt::format("no header has been downloaded for font {}", id), offset, data.size()}};
    const SoftFont& font = *stored->download;
    auto parsed = parseCharacter(data, offset, font.downloaded(code));
    if (const auto* rejection = std::get_if<Rejection>(&parsed))
        return Refusal{*rejection};
    auto& character = std::get<SoftCharacter>(parsed);
    if (character.technology != font.header().technology)
        return Refusal{{"Format",
                        fmt::format("it is {}, but font {} is {}", technologyName(character.technology), id,
                                    technologyName(font.header().technology)),
                        offset, 1}};
    const auto larger = font.with(code, std::make_shared<SoftCharacter>(std::move(character)));
    return putIfRoom(id, {larger, larger, stored->definedAt, stored->permanent}, offset, data.size());
}

std::optional<Refusal> FontStore::defineSymbolSet(SymbolSetId id, Bytes data, Offset offset) {
    auto parsed = parseSymbolSet(data, offset);
    if (const auto* rejection = std::get_if<Rejection>(&parsed))
        return Refusal{*rejection};
    auto& set = std::get<SymbolSet>(parsed);
    if (set.id != id)
        return Refusal{{"Symbol set",
                        fmt::format("it is {}, but Esc*c#R announced {}", symbolSetCode(set.id), symbolSetCode(id)),
                        offset + 2, 2}};
    symbolSets.put(id, {std::make_shared<SymbolSet>(std::move(set)), offset});
    return std::nullopt;
}

std::optional<Refusal> FontStore::copyFont(std::uint16_t id, const Font& font, Offset offset) {
    return putIfRoom(id, {font.face, std::dynamic_pointer_cast<const SoftFont>(font.face), offset}, offset, 0);
}

void FontStore::deleteCharacter(std::uint16_t id, std::uint16_t code) {
    const StoredFont* stored = fonts.find(id);
    if (!stored || !stored->download)
        return;
    const auto smaller = stored->download->with(code, nullptr);
    fonts.put(id, {smaller, smaller, stored->definedAt, stored->permanent});
}

std::optional<Refusal> FontStore::putIfRoom(std::uint16_t id, StoredFont font, Offset offset, std::size_t length) {
    if (!fonts.find(id) && fonts.size() >= mostFonts)
        return Refusal{{"Font id", fmt::format("there are {} fonts already", mostFonts), offset, length}, true};
    if (fonts.bytesWith(id, font) > limits::fontBytes)
        return Refusal{{"Font memory", fmt::format("the fonts would need more than {}", sizeText(limits::fontBytes)),
                        offset, length},
                       true};
    fonts.put(id, std::move(font));
    return std::nullopt;
}

} // namespace pcl
