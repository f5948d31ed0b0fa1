#pragma once

#include "engine/base/bitmap.h"
#include "engine/base/failure.h"

namespace pcl::ui {

/// Makes `into` the pixels of an area of a picture, or returns false when they are all white.
using PixelSource = std::function<bool(Area area, Bitmap& into)>;

/// An area of a picture that is reduced by `scale`, which is at most 1, in RGB. Areas join without a seam.
/// Each pixel is a mean that reaches into its neighbours, since a plain mean of its own area leaves halftones with
/// moire. Each thread that it uses gets a source of its own from `makeSource`.
Bitmap resampled(const std::function<PixelSource()>& makeSource, Area extent, double scale, Area area,
                 const Progress& progress = {});

} // namespace pcl::ui
