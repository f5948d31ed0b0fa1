#include "engine/page/job_ticket.h"

#include <charconv>
#include <cmath>

namespace pcl {

std::string_view JobTicket::value(std::string_view name) const {
    const auto variable = variables.find(name);
    return variable == variables.end() ? std::string_view{} : variable->second.value;
}

std::optional<double> JobTicket::number(std::string_view name) const {
    const std::string_view text = value(name);
    double parsed = 0;
    const bool valid = std::from_chars(text.data(), text.data() + text.size(), parsed).ec == std::errc{};
    return valid && std::isfinite(parsed) ? std::optional(parsed) : std::nullopt;
}

} // namespace pcl
