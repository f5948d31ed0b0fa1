#pragma once

#include "engine/input/text_forms/decoded_block.h"

namespace pcl {

/// Each long run of Base64 in a text: bare, in a mail, in a string of JSON, in XML, or in Wireshark's YAML.
DecodedBlocks readBase64(std::string_view text);

/// Each file between `begin` and `end`, as `uuencode` writes it.
DecodedBlocks readUuencoded(std::string_view text);

} // namespace pcl
