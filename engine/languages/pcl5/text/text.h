#pragma once

#include "engine/languages/pcl5/printer/machine.h"
#include "engine/render/previews.h"

namespace pcl::pcl5 {

/// Text, control codes, font selection and downloads.
Bindings textBindings();

/// Sets `state.text` as a reset does, from the PJL settings where there are any. An overlay starts with this too.
void restoreDefaultText(Machine& machine);

/// Deletes the temporary fonts and symbol sets.
void resetFonts(Machine& machine);

/// Sets `state.text` to what it was before a macro call, which may have deleted the fonts that it names.
void afterEnvironmentRestored(Machine& machine);

/// The width of a column: that of `Esc&k#H`, or else the font's.
double currentHmi(Machine& machine);

/// The height of a line: the VMI, less what text scale takes.
double lineHeight(const State& state);

/// Called by `moveCursor` while the cursor is still at its old place.
void beforeCursorMove(Machine& machine, Point to);

/// Groups of settings for the State panel, each a field with children.
Fields describeText(const State& state);

/// The fields of a font header, character or symbol set, or none for another command.
Fields textCommandFields(const Command& command, Bytes job);

struct FontListing {
    std::string title;
    std::string details;
    std::optional<Offset> definedAt;
    std::vector<ListedGlyph> glyphs;
};

/// The primary and secondary fonts and those downloaded, for the Resources panel.
std::vector<FontListing> listFonts(const State& state);

} // namespace pcl::pcl5
