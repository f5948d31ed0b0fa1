#pragma once

#include "engine/job/job.h"

namespace pcl {

/// Damage that the whole job took on its way.
bool isDamage(ProblemId id);

/// Whether the printer reads the bytes otherwise than they were meant, from which anything may follow.
bool isMisreading(ProblemId id);

/// Puts the likeliest cause first: damage, then errors and misreadings as they come, then the other warnings, of
/// which those that only describe the result come last, and then the notes.
void sortCausesFirst(std::vector<Problem>& problems);

/// Looks up the origin of the setting that is behind the first problem of each kind, and adds it to the message. Where
/// a download was deleted before its use, the deletion becomes a problem of its own.
void traceCauses(const Job& job, std::vector<Problem>& problems);

} // namespace pcl
