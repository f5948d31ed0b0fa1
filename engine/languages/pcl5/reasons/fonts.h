#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Reports a typeface or a size that has just been asked for, and that another attribute overrules.
void checkFontGranted(Machine& machine, std::size_t slot);

/// Reports text that was written for another encoding than the font's symbol set.
void checkEncoding(Machine& machine, const Command& text);

} // namespace pcl::pcl5
