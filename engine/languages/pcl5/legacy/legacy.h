#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings legacyBindings();

/// Called when orientation, page length, top margin, text length or line spacing is set.
void afterFormChange(Machine& machine);

/// Groups of settings for the State panel, each a field with children.
Fields describeLegacy(const State& state);

/// The fields of a VFC table, or none for another command.
Fields legacyCommandFields(const Command& command, Bytes job);

} // namespace pcl::pcl5
