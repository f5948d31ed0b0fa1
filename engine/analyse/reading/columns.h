#pragma once

#include "engine/analyse/reading/phrases.h"

namespace pcl {

/// What lies at the start of some phrases.
struct Region {
    std::size_t phrases = 0;      ///< At least one.
    std::optional<double> gutter; ///< With one, all that is left of it is read before all that is right of it.
};

/// The phrases are in the order of `phrasesOf`. The gaps of a table or a form are no gutters: those are read by rows.
Region regionAt(const Page& page, std::span<const Phrase> phrases);

} // namespace pcl
