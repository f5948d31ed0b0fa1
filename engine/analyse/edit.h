#pragma once

#include "engine/interpret/job.h"

namespace pcl {

/// A change to a job's bytes.
struct Edit {
    Offset offset = 0;
    std::uint64_t length = 0;
    Buffer replacement;
    std::string description; ///< For an undo menu.
};

/// The `Esc*b` that a part of a combined sequence needs to stand alone.
std::string introducerOf(const Command& command);

/// Takes a command out, and keeps the rest of its combined sequence whole.
Edit switchOff(const Command& command, Bytes job);

/// What a user may change in a command: its value, a line of PJL or HP-GL/2, text, or short data as hex bytes.
/// Nothing for a command that has none of these.
std::optional<std::string> editableValue(const Command& command, Bytes job);

/// Sets what `editableValue` gave. Throws Failure when the text does not suit the command.
Edit changeValue(const Command& command, Bytes job, std::string_view value);

/// Other bytes in the place of a job. They keep its name and path, so an export still spares that file.
SourcePtr withBytes(const Source& source, Buffer bytes);

/// A copy of the job in memory with the edit made.
SourcePtr edited(const Source& source, const Edit& edit);

/// Some pages as a job that stands alone: what came before them is kept as far as it sets state, and draws nothing.
Buffer extractPages(const Job& job, const std::vector<int>& pages, const Progress& progress = {});

} // namespace pcl
