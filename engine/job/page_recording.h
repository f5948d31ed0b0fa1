#pragma once

#include "engine/job/printer.h"
#include "engine/platform/memory.h"

namespace pcl {

/// A page while a printer fills it.
class PageRecording {
public:
    /// The printer stands at `start`. The page has the job's bytes from `begin` up to `end` at most.
    PageRecording(SourcePtr source, const Device& device, int number, const Checkpoint& start, Offset begin,
                  Offset end);

    Page& page() const { return *page_; }
    /// To be called each time that the printer has advanced.
    void follow(Printer& printer);
    /// Makes the page ready to be drawn.
    std::shared_ptr<Page> finish(Offset end);

private:
    std::shared_ptr<Page> page_ = std::make_shared<Page>();
    std::size_t nextWaypoint_;
    WriteAhead aheadOfSteps_;
    WriteAhead aheadOfMarks_;
};

} // namespace pcl
