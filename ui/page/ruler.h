#pragma once

#include "ui/page/page_view.h"

namespace pcl::ui {

/// Runs along one side of the page view, from the corner of the sheet. It marks the pointer and the measuring tape.
class Ruler : public QWidget {
    Q_OBJECT

public:
    Ruler(const PageView& page, Qt::Orientation orientation);

    /// Its length on the sheet.
    void setUnit(double unit);
    /// The numbers that show, each with its place along the ruler.
    std::vector<std::pair<double, QString>> labels() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Scale {
        double zero = 0;    ///< The place of the sheet's edge.
        double step = 1;    ///< Between numbers, in units.
        double spacing = 1; ///< The same in the window's pixels.
        int parts = 1;      ///< Of a step.
    };

    Scale scale() const;
    double along(QPointF point) const { return orientation_ == Qt::Horizontal ? point.x() : point.y(); }
    int length() const { return orientation_ == Qt::Horizontal ? width() : height(); }
    /// A part of the ruler, so far from the side that lies against the page.
    QRectF strip(double from, double to, double depth) const;
    void paintScale(QPainter& painter) const;

    const PageView& page_;
    Qt::Orientation orientation_;
    int thickness_;
    double unit_ = inch;
    std::optional<QPoint> pointer_;
};

} // namespace pcl::ui
