#pragma once

#include "engine/base/bytes.h"

#include <string>
#include <vector>

namespace pcl {

/// A decoded piece of a command, with the bytes that hold it. A field that follows from others has length 0.
struct Field {
    std::string name;
    std::string value;
    Offset offset = 0;
    std::uint64_t length = 0;
    std::vector<Field> children;
};

using Fields = std::vector<Field>;

/// Why a printer ignores structured data: the field at fault, and what is wrong with it.
struct Rejection {
    std::string field;
    std::string reason;
    Offset offset = 0;
    std::uint64_t length = 0;
};

} // namespace pcl
