#pragma once

#include "engine/languages/pcl5/printer/machine.h"

// Alphanumeric ID, which gives macros and fonts names in place of numbers, by HP's "PCL 5 Comparison Guide".
namespace pcl::pcl5 {

Bindings nameBindings();

/// "7", or the name in quotes for a macro that has one.
std::string macroName(const State& state, int id);

std::string alphanumericIdMeaning(Bytes data);

} // namespace pcl::pcl5
