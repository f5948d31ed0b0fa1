#pragma once

#include "engine/languages/pclxl/syntax/command.h"

namespace pcl::xl {

/// What a printer's error page would name, and the same in plain words.
struct Error {
    std::string_view name; ///< Such as "IllegalTag".
    std::string message;
    Bytes culprit; ///< The bytes at fault, where they are fewer than the whole command.
};

/// What is wrong with the list of attributes, as far as the tables tell.
std::optional<Error> checkAttributes(const Command& command);

/// The same verdict without the words.
bool hasSoundAttributes(const Command& command);

/// Whether the operator can be run all the same: what it needs is there, with as many numbers as it expects.
bool hasUsableAttributes(const Command& command);

} // namespace pcl::xl
