#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

Bindings pageBindings();

/// An overlay is drawn on a page that is already made, so it cannot change the paper. The command is then ignored.
bool mayChangePage(Machine& machine);

/// Sets the margins and the text length that the logical page starts with.
void restoreDefaultMargins(Machine& machine);

/// The same for the top margin and the text length alone.
void restoreDefaultForm(Machine& machine);

/// Starts a logical page of a new size or orientation. It ejects nothing.
void startLogicalPage(Machine& machine);

/// Moves on to the next side or sheet, after an eject.
void feedNextPage(Machine& machine);

/// Ejects a marked page and goes on with the front of a sheet.
void startNewSheet(Machine& machine);

/// The same, for a command that sets up the sheet. An inkjet stays on its side when the setting is `unchanged`.
void startSheetFor(Machine& machine, bool unchanged);

} // namespace pcl::pcl5
