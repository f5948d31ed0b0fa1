#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings cursorBindings();

/// Moves the cursor, but not off the logical page.
void moveCursor(Machine& machine, Point to);

/// Moves down as a line feed does: past the text area or the page, it ejects and goes on at the top of the next.
void feedDown(Machine& machine, double distance);

} // namespace pcl::pcl5
