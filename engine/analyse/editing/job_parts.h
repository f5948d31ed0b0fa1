#pragma once

#include "engine/analyse/navigation/outline.h"
#include "engine/job/job.h"

namespace pcl {

/// A job cut into groups and commands, of which any choice can be joined to a job again.
class JobParts {
public:
    /// The parts are the nodes at that level of each page's tree, from 1. The planes of a row stay together.
    JobParts(const Job& job, int level);

    std::size_t count() const { return parts_.size(); }
    /// Whether a deeper level would give the same parts.
    bool areFinest() const { return finest_; }

    /// The parts of these numbers, in order. Sequences that are cut are closed and opened again, a row keeps its
    /// method, and a row that has lost its seed is encoded against the seed that it has now.
    Buffer joined(const std::vector<std::size_t>& kept) const;
    /// How many commands those parts have in the stream.
    std::uint64_t commandsIn(const std::vector<std::size_t>& kept) const;

private:
    struct Part {
        const Page* page = nullptr;
        StepIndex first = 0;
        StepIndex last = 0;
    };

    void add(const Outline& outline, Outline::Node node, int levels);

    SourcePtr source_;
    std::vector<PagePtr> pages_;
    std::vector<Part> parts_;
    Offset end_ = 0; ///< Pages from here on would take too much memory, and stay as they are.
    bool finest_ = true;
};

} // namespace pcl
