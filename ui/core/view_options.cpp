#include "ui/core/view_options.h"

#include "ui/core/settings.h"

namespace pcl::ui {

ViewOptions::ViewOptions(QObject* parent)
    : QObject(parent), hidden_(Settings().value("hiddenOverlays").toUInt() ^ hiddenAtFirst),
      aids_(Settings().value("pageAids").toUInt()), rulerUnit_(Settings().value("rulerUnit").toUInt()) {}

void ViewOptions::setShown(Overlay overlay, bool shown) {
    hidden_ = shown ? hidden_ & ~bitOf(overlay) : hidden_ | bitOf(overlay);
    Settings().setValue("hiddenOverlays", hidden_ ^ hiddenAtFirst);
    Q_EMIT changed();
}

void ViewOptions::setShown(Aid aid, bool shown) {
    aids_ = shown ? aids_ | bitOf(aid) : aids_ & ~bitOf(aid);
    Settings().setValue("pageAids", aids_);
    Q_EMIT changed();
}

void ViewOptions::setMeasuring(bool measuring) {
    measuring_ = measuring;
    Q_EMIT changed();
}

void ViewOptions::setRulerUnit(std::size_t unit) {
    rulerUnit_ = unit;
    Settings().setValue("rulerUnit", static_cast<unsigned>(unit));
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
