#pragma once

#include "engine/input/text_forms/decoded_block.h"

namespace pcl {

/// The bytes of a dump that has an address on each line. Nothing if the text is not one, as a table of numbers is not.
DecodedBlocks readAddressedDump(std::string_view text);

/// The same for bare hex digits, as from `xxd -p`. Any list of checksums looks like that, so it has to hold a job.
DecodedBlocks readPlainDump(std::string_view text);

} // namespace pcl
