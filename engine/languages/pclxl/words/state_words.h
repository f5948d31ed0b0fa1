#pragma once

#include "engine/languages/pclxl/printer/state.h"

/// The printer's state, as the tools show it.
namespace pcl::xl {

Fields describeState(const State& state);
std::vector<Resource> listResources(const State& state);

// These two take the state at the page's eject.
std::vector<Setting> listSettings(const State& state, const Page& page);
std::string deviceKind(const State& state, const Page& page);

} // namespace pcl::xl
