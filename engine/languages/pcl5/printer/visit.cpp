#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/machine.h"
#include "engine/languages/pcl5/printer/page_control.h"

// PCL 5 as a guest on the page of another language, as in the PassThrough of PCL XL.
namespace pcl::pcl5 {

void Machine::visit(const Visit& visit) {
    constexpr double hostUnit = inch / 600;
    lexer = Lexer(job.first(visit.end), visit.begin, state.plot.active ? Lexer::Mode::Hpgl : Lexer::Mode::Pcl,
                  device.keepsOldMeanings);
    mayEject_ = visit.mayEject;
    if (visit.first)
        state.layout.unit = hostUnit;
    if (visit.continues)
        return;
    PageFormat& format = state.format;
    if (format.paper.size != visit.sheet.size || format.orientation != visit.sheet.orientation) {
        const Paper* named = paperByPjlName(upperCase(visit.sheet.paper));
        format.paper = named != nullptr ? *named : *paperByCode(customPaperCode);
        format.paper.size = visit.sheet.size;
        format.customSize = visit.sheet.size;
        format.orientation = visit.sheet.orientation;
        startLogicalPage(*this);
    }
    // The host has clip masks of its own on the page.
    state.progress = {.clipCount = page() != nullptr ? static_cast<std::uint32_t>(page()->clips.size()) : 0};
    if (visit.cursor) {
        state.cursor.position = state.logicalFrame().fromSheet(*visit.cursor);
        state.cursor.floating = false;
    }
}

void Machine::endVisit() {
    raster.end();
    line.finish(page());
}

std::optional<Font> Machine::selectedFont() const {
    return state.text.slots[state.text.active].selected(state.fontStore);
}

} // namespace pcl::pcl5
