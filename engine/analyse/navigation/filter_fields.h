#pragma once

#include "engine/analyse/navigation/filter.h"

namespace pcl {

/// What a field is for one command or row. One that does not apply to it has no value, and matches nothing.
struct FilterValue {
    std::optional<double> number;
    std::vector<std::string> words; ///< A comparison holds when it does for any of them.
};

struct FilterField {
    Filter::FieldHelp help;
    bool numeric;
    FilterValue (*read)(const Filter::Subject& subject);
};

std::span<const FilterField> filterFields();

} // namespace pcl
