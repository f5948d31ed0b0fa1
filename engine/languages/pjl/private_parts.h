#pragma once

#include "engine/page/private_part.h"

namespace pcl::pjl {

/// The names and the free text of a line that starts at `offset`.
std::vector<PrivatePart> namesInLine(Bytes line, Offset offset);

/// The same for a stretch in a language that is not read: in PJL lines within it, and in PostScript's comments.
std::vector<PrivatePart> namesInForeign(Bytes stretch, Offset offset);

} // namespace pcl::pjl
