#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings fontSelectionBindings();

/// The font of a slot, which is selected now if its attributes have changed.
const Font& fontOf(State& state, std::size_t slot);

/// The attributes of a slot, for a command to change. That drops its font, and the HMI if the font is in use.
FontRequest& changeRequest(State& state, std::size_t slot);

/// Brings the selected fonts up to date after a download or a deletion.
void refreshFonts(State& state);

/// The width of a column in a slot's font, unless `Esc&k#H` has set one.
double hmiOf(State& state, std::size_t slot);

/// A printer moves the cursor by whole units of measure for each character.
inline double roundedToUnit(const Layout& layout, double length) {
    return std::floor(length / layout.unit + 0.5) * layout.unit;
}

/// Reports a font whose own shapes, or whose usual stand-in, cannot be drawn.
void checkStandIn(Machine& machine, const Font& font);

/// Reports, once for each selection, where the font is not what the job asked for.
void checkFont(Machine& machine, std::size_t slot);

/// Shift In and Shift Out.
void activateFont(State& state, std::size_t slot);

/// The slot that a command such as `Esc(s#H` or `Esc)s#H` is for.
inline std::size_t slotOf(const Command& command) {
    return command.prefix() == ')' ? secondaryFont : primaryFont;
}

FontRequest defaultFontRequest(const JobTicket& pjl);

} // namespace pcl::pcl5
