#pragma once

namespace pcl {

/// The part of text that a macro call saves and restores.
struct TextState {};

/// What has been downloaded.
struct FontResources {};

} // namespace pcl
