#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// A named part of a font header: a segment of formats 15 and 16, or a TrueType table inside the `GT` segment.
struct FontSegment {
    std::string_view name;
    std::size_t start = 0;     ///< In the header, with the segment's name and size.
    std::size_t dataStart = 0; ///< In the header.
    Bytes data;
    bool cutShort = false; ///< Its size reaches past the end of what holds it.
};

/// Up to the null segment, or to one that is cut short.
std::vector<FontSegment> fontSegments(Bytes header);

std::vector<FontSegment> trueTypeTables(const FontSegment& globalData);

const FontSegment* findSegment(const std::vector<FontSegment>& segments, std::string_view name);

} // namespace pcl
