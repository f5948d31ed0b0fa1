#pragma once

#include "ui/core/view_options.h"
#include "ui/page/canvas.h"

namespace pcl::ui {

/// Tints each strip of a page's raster by its bytes or by its method.
class HeatLayer {
public:
    HeatLayer() = default;
    HeatLayer(const Page& page, HeatMap kind);

    /// With a legend.
    void paint(QPainter& painter, const Canvas& canvas) const;

private:
    struct Tint {
        Frame frame;
        Point size;
        QImage strips; ///< One pixel wide.
    };

    std::vector<Tint> tints_;
    std::vector<std::pair<QColor, QString>> legend_;
};

} // namespace pcl::ui
