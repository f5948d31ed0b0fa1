#pragma once

#include "engine/page/page.h"

namespace pcl {

/// What took ink that the page's marks asked for: the paper's edge, a clip, white ink, or a later mark. It gives the
/// first few of each kind, or of those near a place.
std::vector<Reason> lostInk(const Page& page, const std::optional<Box>& near = {});

/// "the text "Total"", "the rule" or "the raster".
std::string markWords(const Page& page, const Mark& mark);

} // namespace pcl
