#include "engine/languages/pcl5/words/resources.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/names.h"
#include "engine/languages/pcl5/text/text.h"
#include "engine/languages/pcl5/words/state_fields.h"
#include "engine/render/previews.h"
#include "engine/render/renderer.h"
#include "engine/render/shrink.h"

namespace pcl::pcl5 {
namespace {

Resource paletteResource(std::string title, const Shared<Palette>& palette) {
    return {"Palettes", std::move(title), paletteSummary(*palette), palette->definedAt,
            [palette] { return swatches(*palette); }};
}

const char* lifetime(bool permanent) {
    return permanent ? "permanent" : "temporary";
}

} // namespace

std::vector<Resource> listResources(const PagePtr& page, const State& state) {
    std::vector<Resource> resources;
    for (const FontListing& font : listFonts(state))
        resources.push_back(
            {"Fonts", font.title, font.details, font.definedAt, [glyphs = font.glyphs] { return glyphSheet(glyphs); }});
    state.patterns.forEach([&](std::uint32_t id, const StoredPattern& stored) {
        resources.push_back({"Patterns", fmt::format("Pattern {}", id),
                             fmt::format("{} x {} pixels, {}", stored.pattern->width, stored.pattern->height,
                                         lifetime(stored.permanent)),
                             stored.definedAt, [pattern = stored.pattern, palette = state.colour.palette] {
                                 return patternPicture(pattern, palette);
                             }});
    });
    resources.push_back(
        paletteResource(fmt::format("Palette {} (active)", state.colour.paletteId), state.colour.palette));
    state.storedPalettes.forEach([&](int id, const Shared<Palette>& palette) {
        resources.push_back(paletteResource(fmt::format("Palette {}", id), palette));
    });
    for (std::size_t depth = 0; depth < state.paletteStack->size(); ++depth)
        resources.push_back(paletteResource(fmt::format("Stack entry {}", depth + 1), (*state.paletteStack)[depth]));
    state.macros.defined.forEach([&](int id, const Macro& macro) {
        resources.push_back({"Macros", "Macro " + macroName(state, id),
                             fmt::format("{}, {}{}", sizeText(macro.end - macro.start.position()),
                                         lifetime(macro.permanent), state.macros.overlay == id ? ", the overlay" : ""),
                             macro.definedAt});
    });
    if (const std::uint32_t clip = state.progress.clip; clip < page->clips.size())
        resources.push_back(
            {"Clip mask", "Active mask", counted(state.progress.clipDepth, "mask") + "; marks may go where it is black",
             state.progress.clipDefinedAt, [page, clip] { return shrunk(renderClipMask(*page, clip, 150), 3); }});
    return resources;
}

} // namespace pcl::pcl5
