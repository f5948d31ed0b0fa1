#pragma once

#include "engine/base/geometry.h"

#include <optional>
#include <string_view>

namespace pcl::xl {

struct Paper {
    std::string_view name = "Letter";
    Point size{8.5 * inch, 11 * inch}; ///< As the sheet is fed.

    bool operator==(const Paper&) const = default;
};

/// For a value of MediaSize.
std::optional<Paper> paperNumbered(int number);
std::optional<int> numberOf(const Paper& paper);
/// For a name in MediaSize or in PJL, in any case and with or without spaces.
std::optional<Paper> paperNamed(std::string_view name);

/// The length of a value of Measure.
double lengthOfMeasure(int measure);

} // namespace pcl::xl
