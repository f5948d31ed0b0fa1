#pragma once

#include "engine/job/job.h"

namespace pcl {

/// A copy of a job to hand on. It has the same length, so each offset means what it did.
struct Scrubbed {
    struct Taken {
        Offset offset = 0; ///< Of the first.
        std::string label; ///< "PJL USERNAME".
        std::string value; ///< It is printable.
        std::uint64_t count = 1;
    };

    Buffer bytes;
    std::vector<Taken> names;
    std::uint64_t characters = 0;      ///< Of the pages' text, that were replaced.
    std::vector<std::string> cautions; ///< Sentences on what can still be read.
};

/// Overwrites the names of people, machines and documents in an indexed job; with `text`, the letters and digits of
/// its pages too. `progress` is told of pages.
Scrubbed scrubJob(const Job& job, bool text, const Progress& progress = {});

} // namespace pcl
