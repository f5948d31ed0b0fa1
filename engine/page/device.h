#pragma once

#include <string_view>

namespace pcl {

/// A kind of printer that the user can choose. The language that offers it keeps its habits, under the same name.
struct Device {
    std::string_view name;
    std::string_view description;
};

} // namespace pcl
