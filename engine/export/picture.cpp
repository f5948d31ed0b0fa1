#include "engine/export/picture.h"

namespace pcl {

void Picture::forEachBand(const std::function<void(const Bitmap&)>& take) const {
    constexpr std::size_t bandBytes = 256 * 1024;
    constexpr std::size_t fewestRows = 32;
    const auto rows = static_cast<int>(std::max(bandBytes / stride(), fewestRows));
    Bitmap band;
    for (int top = 0; top < height(); top += rows) {
        renderer.render({0, top, width(), std::min(top + rows, height())}, band);
        if (band.depth() != depth)
            band = band.converted(depth);
        take(band);
    }
}

} // namespace pcl
