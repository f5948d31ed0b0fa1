#pragma once

#include "engine/job/job.h"

namespace pcl {

// The step's language makes these edits; `PrintLanguage` says what each does.

inline Edit switchOff(const Step& step, Bytes job) {
    return step.language().switchOff(step, job);
}

inline std::optional<std::string> editableValue(const Step& step, Bytes job) {
    return step.language().editableValue(step, job);
}

inline Edit changeValue(const Step& step, Bytes job, std::string_view value) {
    return step.language().changeValue(step, job, value);
}

/// Other bytes in the place of a job. They keep its name and path, so an export still spares that file.
SourcePtr withBytes(const Source& source, Buffer bytes);

/// A copy of the job in memory with the edit made.
SourcePtr edited(const Source& source, const Edit& edit);

/// Some pages as a job that stands alone: what came before them is kept as far as it sets state, and draws nothing.
Buffer extractPages(const Job& job, const std::vector<int>& pages, const Progress& progress = {});

} // namespace pcl
