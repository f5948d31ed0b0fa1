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

std::optional<std::string> Snapshot::valueOf(std::string_view setting) const {
    if (setting.starts_with(ticketPrefix) && ticket() != nullptr) {
        const std::string_view value = ticket()->value(setting.substr(ticketPrefix.size()));
        return std::string(value.empty() ? "not set" : value);
    }
    for (const Field& group : fields())
        if (setting.starts_with(group.name + ": "))
            for (const Field& field : group.children)
                if (setting.substr(group.name.size() + 2) == field.name)
                    return field.value;
    return std::nullopt;
}

} // namespace pcl
