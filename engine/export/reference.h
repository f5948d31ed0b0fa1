#pragma once

#include <span>
#include <string>

namespace pcl {

/// A page of the manual that is made from one of the engine's tables.
struct ReferencePage {
    std::string_view name; ///< Its file's, without ".md".
    std::string (*markdown)();
};

std::span<const ReferencePage> referencePages();

} // namespace pcl
