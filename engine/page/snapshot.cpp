#include "engine/page/snapshot.h"

#include <algorithm>
#include <array>

namespace pcl {

std::vector<Setting> settingsOf(const JobTicket::Variables& variables) {
    std::vector<Setting> settings;
    for (const auto& variable : variables)
        if (std::ranges::none_of(std::array{"NAME", "TIME", "DATE", "JOBATTR", "JOBID", "USER"},
                                 [&](const char* part) { return variable.first.find(part) != std::string::npos; }))
            settings.push_back({"PJL " + variable.first, variable.second.value, "PJL"});
    return settings;
}

} // namespace pcl
