#include "ui/core/view_options.h"

#include "ui/core/settings.h"

namespace pcl::ui {

ViewOptions::ViewOptions(QObject* parent) : QObject(parent), hidden_(Settings().value("hiddenOverlays").toUInt()) {}

void ViewOptions::setShown(Overlay overlay, bool shown) {
    hidden_ = shown ? hidden_ & ~bitOf(overlay) : hidden_ | bitOf(overlay);
    Settings().setValue("hiddenOverlays", hidden_);
    Q_EMIT changed();
}

void ViewOptions::setHeatMap(HeatMap heatMap) {
    heatMap_ = heatMap;
    Q_EMIT changed();
}

void ViewOptions::setUpright(bool upright) {
    upright_ = upright;
    Q_EMIT changed();
}

} // namespace pcl::ui
