#pragma once

#include <QObject>

namespace pcl::ui {

enum class Overlay : std::uint8_t {
    LogicalPage,
    RasterArea,
    Cursor,
    CurrentMark,
    Problems,
    Future,
    PixelGrid,
    PrintableArea
};
/// What can be called up beside the page.
enum class Aid : std::uint8_t { Thumbnails, Rulers };
enum class HeatMap : std::uint8_t { Off, Bytes, Method };

/// How the page is shown. The overlays, the aids and the rulers' unit are remembered between runs.
class ViewOptions : public QObject {
    Q_OBJECT

public:
    explicit ViewOptions(QObject* parent = nullptr);

    bool shows(Overlay overlay) const { return (hidden_ & bitOf(overlay)) == 0; }
    void setShown(Overlay overlay, bool shown);
    bool shows(Aid aid) const { return (aids_ & bitOf(aid)) != 0; }
    void setShown(Aid aid, bool shown);
    /// Whether a plain drag measures.
    bool isMeasuring() const { return measuring_; }
    void setMeasuring(bool measuring);
    /// Its place among the units that the page offers.
    std::size_t rulerUnit() const { return rulerUnit_; }
    void setRulerUnit(std::size_t unit);
    HeatMap heatMap() const { return heatMap_; }
    void setHeatMap(HeatMap heatMap);
    /// Turned for reading, rather than as the sheet is fed.
    bool upright() const { return upright_; }
    void setUpright(bool upright);

Q_SIGNALS:
    void changed();

private:
    template <typename Kind>
    static constexpr unsigned bitOf(Kind kind) {
        return 1U << static_cast<unsigned>(kind);
    }
    /// The settings keep the overlays that differ from this.
    static constexpr unsigned hiddenAtFirst = 1U << static_cast<unsigned>(Overlay::PrintableArea);

    unsigned hidden_;
    unsigned aids_;
    std::size_t rulerUnit_;
    bool measuring_ = false;
    HeatMap heatMap_ = HeatMap::Off;
    bool upright_ = true;
};

} // namespace pcl::ui
