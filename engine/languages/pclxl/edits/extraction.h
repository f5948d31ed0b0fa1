#pragma once

#include "engine/languages/pclxl/printer/state.h"
#include "engine/page/page.h"

/// Saving some pages as a job of their own.
namespace pcl::xl {

/// Appends an operator of a page that is left out, if its effect outlasts that page.
void appendIfLasting(Buffer& bytes, const Page& page, StepIndex step);

/// A BeginPage that leaves nothing to the pages before it, followed by the session's patterns, which can only be sent
/// inside a page. `state` is that at the page's eject.
std::optional<Edit> standAloneOpening(const State& state, const Page& page);

std::string sessionClosing(const State& state);

} // namespace pcl::xl
