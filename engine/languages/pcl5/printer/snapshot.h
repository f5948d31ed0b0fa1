#pragma once

#include "engine/languages/pcl5/printer/state.h"
#include "engine/page/page.h"

namespace pcl::pcl5 {

SnapshotPtr snapshotOf(const State& state, const Lexer& lexer);

/// The state in a snapshot. For that of another language, it is a state with nothing set.
const State& stateOf(const Snapshot& snapshot);

/// Just before the page's eject.
inline const State& stateOf(const Page& page) {
    return stateOf(*page.state);
}

} // namespace pcl::pcl5
