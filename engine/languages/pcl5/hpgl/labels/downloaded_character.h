#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

/// The symbol set that holds the characters of `DL`. The first HP-GL calls it set -1.
constexpr SymbolSetId downloadedSet = symbolSetId(16, 'S');

/// `DL`: defines a character, or deletes one or all.
void downloadCharacter(Plot& plot);

/// The strokes of a `DL` instruction that was accepted, in the units of the stick font.
Figure downloadedStrokes(Bytes instruction);

} // namespace pcl::pcl5::hpgl
