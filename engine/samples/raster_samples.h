#pragma once

#include "engine/base/bytes.h"

namespace pcl {

/// A DeskJet's job: black at 600 dpi and three colours at 300, under Configure Raster Data.
Buffer makeInkjetSample();

/// A LaserJet's job from an encoder with a bug that leaves streaks.
Buffer makeStreakSample();

} // namespace pcl
