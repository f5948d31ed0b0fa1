#pragma once

#include "engine/languages/pcl5/syntax/steps.h"

namespace pcl::pcl5 {

/// The `Esc*b` that a part of a combined sequence needs to stand alone.
std::string introducerOf(const Command& command);

/// Takes a command out, and keeps the rest of its combined sequence whole.
Edit switchOff(const Command& command, Bytes job);

/// What a user may change in a command: its value, an HP-GL/2 instruction, text, or short data as hex bytes.
/// Nothing for a command that has none of these.
std::optional<std::string> editableValue(const Command& command, Bytes job);

/// Sets what `editableValue` gave. Throws Failure when the text does not suit the command.
Edit changeValue(const Command& command, Bytes job, std::string_view value);

/// For a step of a page that is left out: appends it as a sequence of its own, if later pages depend on it.
void appendIfState(Buffer& bytes, const Page& page, StepIndex step);

/// A key that is equal for commands that do the same.
std::size_t commandKey(const Command& command, Bytes job);

} // namespace pcl::pcl5
