#pragma once

#include "engine/base/bytes.h"

#include <map>
#include <optional>
#include <string>

namespace pcl {

/// What the job's header asks for, as PJL variables. Each language takes its defaults from here.
struct JobTicket {
    struct Variable {
        std::string value;
        Offset offset = 0;
    };
    using Variables = std::map<std::string, Variable, std::less<>>;

    Variables variables;
    std::string language; ///< As `ENTER LANGUAGE` gave it, in upper case.
    std::string jobName;

    /// In upper case, or empty.
    std::string_view value(std::string_view name) const;
    std::optional<double> number(std::string_view name) const;
};

} // namespace pcl
