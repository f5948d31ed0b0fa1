#pragma once

#include "engine/base/bytes.h"

#include <string>

namespace pcl {

/// A logical operation as a formula of texture, source and destination, such as "T | S".
std::string operationFormula(std::uint8_t operation);

} // namespace pcl
