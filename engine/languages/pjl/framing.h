#pragma once

#include "engine/languages/pjl/language.h"
#include "engine/languages/pjl/line.h"

namespace pcl::pjl {

/// Cuts a job into PJL and the stretches of other languages, and keeps the ticket. A copy carries on from the same
/// place, so it is part of a checkpoint.
class Framing {
public:
    explicit Framing(const Source& source);

    const Shared<JobTicket>& ticket() const { return ticket_; }
    /// The format of the stretch that is under way. There is none between languages.
    const std::optional<Language>& format() const { return format_; }

    /// Between languages, gives the command at `at`. Where a stretch begins there, it gives nothing, and `format` is
    /// set.
    std::optional<Step> cut(Bytes job, Offset at);
    /// The step for a stretch that no language reads.
    Step cutForeign(Bytes job, Offset at) const;
    static Step cutExit(Offset at);

    /// Acts on a step that was cut here. True when the ticket may have changed.
    bool run(const Step& step, Bytes job);

private:
    bool runLine(const PjlLine& line, Offset offset);
    void assign(const PjlLine& line, Offset offset);

    Shared<JobTicket> ticket_;
    /// What DEFAULT has set. The ticket returns to these at JOB, EOJ, RESET, and a UEL outside any job.
    Shared<JobTicket::Variables> defaults_;
    std::optional<Language> format_;
    std::optional<Language> imposed_;
    std::optional<std::uint32_t> fileBytes_; ///< Of the file that the last line announced.
    bool sawPjl_ = false;
    int openJobs_ = 0; ///< A spooler puts a job of its own around those of its users.
};

} // namespace pcl::pjl
