#pragma once

#include "engine/languages/pclxl/printer/machine.h"

/// The families of operators, a file to each, and the little that they need of one another.
namespace pcl::xl {

Bindings sessionBindings();
/// Takes the defaults of a page from the ticket.
void restoreSetup(State& state);
/// These three are also how the printer finds its feet again after an operator is lost.
void openSession(State& state);
void openPage(Machine& machine);
void closeSession(Machine& machine);
/// Prints the page, and feeds the next side.
void printPage(Machine& machine);

Bindings graphicsBindings();
Bindings inkBindings();
/// How the brush or the pen paints under the current print model. It is not null.
Paint paintOf(Machine& machine, const Ink& ink, std::uint8_t operation, bool opaque);

Bindings clipBindings();
Bindings pathBindings();
/// False, with a problem, when the path may not grow by so many points.
bool admitPoints(Machine& machine, std::size_t count);
/// The shape of an operator such as Pie or PiePath, added to the path. False after an error.
bool addShape(Machine& machine, const Command& command);

Bindings paintingBindings();
Bindings imageBindings();
/// Ends an image whose End operator may not come.
void closeImage(Machine& machine);
/// Reads the attributes that BeginImage and BeginRastPattern share.
Picture announcedPicture(Machine& machine, const Command& command);
/// The block of ReadImage or ReadRastPattern, unless there is none to decode.
std::optional<Block> announcedBlock(Machine& machine, const Command& command);

Bindings patternBindings();
Bindings vendorBindings();
Bindings fontBindings();
Bindings textBindings();
Bindings streamBindings();
Bindings passThroughBindings();
/// Ends a run of PassThrough blocks, if one is going on.
void dismissGuest(Machine& machine);
/// The font that some PCL 5 commands select.
std::optional<Font> selectInPcl5(Machine& machine, Bytes commands);

} // namespace pcl::xl
