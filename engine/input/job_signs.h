#pragma once

#include "engine/base/bytes.h"

/// What a glance at some bytes tells about them, where nothing says what they are.
namespace pcl {

bool startsWithPclSequence(std::string_view text);

/// Whether the first megabyte has more of PCL's common sequences than chance would put there.
bool hasPclCommands(Bytes bytes);

/// Whether the bytes could be PCL that has lost its start, its end or its Esc bytes, or was written out as UTF-16.
bool hasTraceOfPcl(Bytes bytes);

/// Whether the start has more control characters than any text has.
bool isBinary(Bytes bytes);

/// Whether PJL or a reset comes at the very start, so that nothing can be missing before it.
bool opensJob(Bytes bytes);

/// Whether the last thing is what jobs end with: PJL, a reset, or the command that ejects a page.
bool closesJob(Bytes bytes);

/// Whether the bytes start as a compressed file, an archive or a capture does.
bool isContainer(Bytes bytes);

/// Whether this is how a printer's answers start.
bool isPrinterReply(Bytes bytes);

} // namespace pcl
