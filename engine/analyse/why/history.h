#pragma once

#include "engine/job/job.h"

namespace pcl {

/// One thing that happened to a setting.
struct SettingChange {
    enum class Way : std::uint8_t {
        Asked,      ///< By a command that is there to set it, whether or not it was so already.
        Refused,    ///< By such a command, which the printer ignored.
        SideEffect, ///< By a reset, or by a command that is there for something else.
    };

    Way way = Way::Asked;
    int page = 1;
    Offset offset = 0;
    std::uint64_t length = 0;
    std::string command; ///< As `commandWords` gives it.
    std::string before;
    std::string after;
    std::string refusal; ///< Why it was ignored, if that is known.
};

/// What gave a setting the value that it has before a step, latest first. It goes back to the request that counts,
/// and to one that this overrode on the same page. It is empty where the default holds.
std::vector<SettingChange> historyOf(const Job& job, const Page& page, StepIndex step, const std::string& setting);

/// The state just before a step runs. Past the last step, it is the state at the end.
SnapshotPtr stateBefore(const Job& job, const Page& page, StepIndex step);

/// "Esc&l26A (Page Size)" or "@PJL SET PAPER=A4".
std::string commandWords(const Page& page, StepIndex step);

/// "the top margin" for "Page: Top margin".
std::string settingWords(std::string_view setting);

/// A sentence for each change, in the same order.
std::vector<std::string> historyWords(const std::vector<SettingChange>& history, std::string_view setting);

} // namespace pcl
