#include "engine/export/page_image.h"

#include "engine/base/parallel.h"

namespace pcl {
namespace {

/// Enough for eight cores to finish at about the same time.
constexpr int partsOfSharedPage = 16;

int bandRows(const PageImage& picture) {
    // A turned band is a column of the sheet, and each that a strip of a path crosses cuts that strip again.
    const std::size_t bandBytes = picture.renderer.projection().turns() % 2 == 0 ? 256 << 10 : 2 << 20;
    const int rows = static_cast<int>(bandBytes / picture.stride());
    const int most = picture.shared ? picture.height() / (partsOfSharedPage / 2) : rows;
    return std::max(std::min(rows, most) / pathStripRows, 1) * pathStripRows;
}

void drawBand(const PageImage& picture, int top, int bottom, Bitmap& band) {
    const Area rows{0, top, picture.width(), std::min(bottom, picture.height())};
    picture.renderer.render(rows.moved(picture.area.left, picture.area.top), band);
    if (band.depth() != picture.depth)
        band = band.converted(picture.depth);
}

} // namespace

std::vector<PageImage::Part> PageImage::parts() const {
    const int band = bandRows(*this);
    const int rows = shared ? std::max(height() / band / partsOfSharedPage, 1) * band : height();
    std::vector<Part> parts;
    for (int top = 0; top < height(); top += rows)
        parts.push_back({top, std::min(top + rows, height())});
    return parts;
}

void PageImage::forEachBand(Part part, const std::function<void(const Bitmap&)>& take) const {
    Bitmap band;
    for (int top = part.top, rows = bandRows(*this); top < part.bottom; top += rows) {
        drawBand(*this, top, top + rows, band);
        take(band);
    }
}

void PageImage::forEachBand(const std::function<void(const Bitmap&)>& take) const {
    if (!shared) {
        forEachBand({0, height()}, take);
        return;
    }
    const int rows = bandRows(*this);
    const auto draw = [&](std::size_t index) {
        std::optional<Bitmap> band;
        if (const int top = static_cast<int>(index) * rows; top < height())
            drawBand(*this, top, top + rows, band.emplace());
        return band;
    };
    produceInParallel(0, draw, std::cref(take));
}

} // namespace pcl
