#pragma once

#include <string_view>

namespace pcl {

/// Whether a file starts with Epson's ESC/P, or with the IBM Proprinter's commands that are nearly the same.
bool isEscP(std::string_view head);

} // namespace pcl
