#include "engine/export/page_image.h"

namespace pcl {

void PageImage::forEachBand(const std::function<void(const Bitmap&)>& take) const {
    // A turned band is a column of the sheet, and each that a strip of a path crosses draws that strip again.
    const std::size_t bandBytes = renderer.projection().turns() % 2 == 0 ? 256 << 10 : 4 << 20;
    const int rows = std::max(static_cast<int>(bandBytes / stride()) / pathStripRows, 1) * pathStripRows;
    Bitmap band;
    for (int top = 0; top < height(); top += rows) {
        renderer.render({0, top, width(), std::min(top + rows, height())}, band);
        if (band.depth() != depth)
            band = band.converted(depth);
        take(band);
    }
}

} // namespace pcl
