#pragma once

namespace pcl {

/// The settings of chapter 20. A reset gives the initial values.
struct LegacyState {};

} // namespace pcl
