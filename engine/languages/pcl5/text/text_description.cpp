#include "engine/base/text.h"
#include "engine/font/resident/resident_font.h"
#include "engine/languages/pcl5/text/text.h"

namespace pcl::pcl5 {
namespace {

constexpr std::array slotNames{"Primary font", "Secondary font"};

std::string standInText(const Typeface& face) {
    const StandIn* standIn = face.standIn();
    if (standIn == nullptr)
        return "its own shapes";
    return standIn->name.empty() ? "empty boxes, as no font is installed" : standIn->name;
}

Field describeSlot(const State& state, std::size_t index) {
    const FontSlot& slot = state.text.slots[index];
    const FontRequest& request = slot.request;
    const Font font = slot.selected(state.fontStore);
    return {.name = slotNames[index],
            .children = {
                {"Font", slot.blank ? "blank" : font.description()},
                {"Drawn with", standInText(*font.face)},
                {"Symbol set", symbolSetText(request.symbolSet)},
                {"Spacing", valueMeaning(Op::PrimarySpacing, request.proportional ? 1 : 0)},
                {"Pitch", valueMeaning(Op::PrimaryPitch, request.pitch) + (slot.doubleWide ? ", double wide" : "")},
                {"Height", valueMeaning(Op::PrimaryHeight, request.height)},
                {"Style", valueMeaning(Op::PrimaryStyle, request.style)},
                {"Stroke weight", valueMeaning(Op::PrimaryWeight, request.weight)},
                {"Typeface", typefaceText(request.family)},
                {"Placement", valueMeaning(Op::PrimaryPlacement, slot.placement)},
            }};
}

std::vector<ListedGlyph> glyphsOf(const Font& font) {
    std::vector<ListedGlyph> glyphs;
    for (std::uint32_t code = 0; code < 256; ++code)
        if (const auto character = font.character(code))
            glyphs.push_back({code, font.face, character->glyph});
    return glyphs;
}

FontListing listStoredFont(const State& state, std::uint16_t id, const StoredFont& stored) {
    const Font font = *state.fontStore.select(id, state.text.slots[primaryFont].request);
    FontListing listing{.title = font.description(), .definedAt = stored.definedAt};
    // An unbound font may hold characters that the current symbol set does not reach.
    if (stored.download && stored.face->standIn() == nullptr) {
        for (const std::uint16_t code : stored.download->codes())
            listing.glyphs.push_back({code, font.face, code});
    } else {
        listing.glyphs = glyphsOf(font);
    }
    listing.details =
        joined({stored.download ? std::string(technologyName(stored.download->header().technology))
                                : "copy of a resident font",
                counted(listing.glyphs.size(), "character"), stored.permanent ? "permanent" : "temporary"});
    return listing;
}

} // namespace

Fields describeText(const State& state) {
    const TextState& text = state.text;
    const Field settings{.name = "Text",
                         .children = {
                             {"Font in use", text.active == primaryFont ? "primary" : "secondary"},
                             {"Underline", text.underline ? valueMeaning(Op::UnderlineOn, *text.underline) : "off"},
                             {"Line termination", valueMeaning(Op::LineTermination, text.lineTermination)},
                             {"End-of-line wrap", text.wraps ? "on" : "off"},
                             {"Display functions", text.displaysFunctions ? "on" : "off"},
                             {"Text parsing", valueMeaning(Op::TextParsing, text.reader.method())},
                             {"Font ID", std::to_string(text.fontId)},
                             {"Character code", std::to_string(text.characterCode)},
                             {"Symbol set ID", std::to_string(text.symbolSetId)},
                         }};
    return {settings, describeSlot(state, primaryFont), describeSlot(state, secondaryFont)};
}

Fields textCommandFields(const Command& command, Bytes job) {
    switch (command.op) {
    case Op::FontHeader: return fontHeaderFields(command.data(job), command.dataOffset());
    case Op::CharacterData: return characterFields(command.data(job), command.dataOffset());
    case Op::DefineSymbolSet: return symbolSetFields(command.data(job), command.dataOffset());
    default: return {};
    }
}

std::vector<FontListing> listFonts(const State& state) {
    std::vector<FontListing> listings;
    for (const std::size_t slot : {primaryFont, secondaryFont}) {
        const Font font = state.text.slots[slot].selected(state.fontStore);
        const StoredFont* stored = font.id ? state.fontStore.fonts.find(static_cast<std::uint16_t>(*font.id)) : nullptr;
        listings.push_back({slotNames[slot], font.description() + ", drawn with " + standInText(*font.face),
                            stored != nullptr ? std::optional(stored->definedAt) : std::nullopt, glyphsOf(font)});
    }
    state.fontStore.fonts.forEach(
        [&](std::uint16_t id, const StoredFont& stored) { listings.push_back(listStoredFont(state, id, stored)); });
    return listings;
}

} // namespace pcl::pcl5
