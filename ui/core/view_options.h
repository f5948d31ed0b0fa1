#pragma once

#include <QObject>

namespace pcl::ui {

enum class Overlay : std::uint8_t { LogicalPage, RasterArea, Cursor, CurrentMark, Problems, Future, PixelGrid };
enum class HeatMap : std::uint8_t { Off, Bytes, Method };

/// How the page is shown. The overlays are remembered between runs.
class ViewOptions : public QObject {
    Q_OBJECT

public:
    explicit ViewOptions(QObject* parent = nullptr);

    bool shows(Overlay overlay) const { return (hidden_ & bitOf(overlay)) == 0; }
    void setShown(Overlay overlay, bool shown);
    HeatMap heatMap() const { return heatMap_; }
    void setHeatMap(HeatMap heatMap);
    /// Turned for reading, rather than as the sheet is fed.
    bool upright() const { return upright_; }
    void setUpright(bool upright);

Q_SIGNALS:
    void changed();

private:
    static unsigned bitOf(Overlay overlay) { return 1U << static_cast<unsigned>(overlay); }

    unsigned hidden_;
    HeatMap heatMap_ = HeatMap::Off;
    bool upright_ = true;
};

} // namespace pcl::ui
