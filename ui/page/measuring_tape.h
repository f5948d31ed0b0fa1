#pragma once

#include "ui/page/canvas.h"
#include "ui/page/length_units.h"

namespace pcl::ui {

/// A line that is dragged over the page, with its length in each unit. It stays when the page is turned, so that
/// places on different pages can be compared.
class MeasuringTape final : public QObject, public DragTool {
    Q_OBJECT

public:
    MeasuringTape(const Session& session, const Canvas& canvas) : session_(session), canvas_(canvas) {}

    void begin(Point point) override;
    /// With Ctrl, the line stays level or upright.
    void moveTo(Point point, Qt::KeyboardModifiers modifiers) override;
    void clear();

    /// On the sheet.
    const std::optional<std::pair<Point, Point>>& ends() const { return ends_; }
    /// A head, then a row for each unit: its name, the distance, and how much of that is across and down.
    QList<QStringList> table() const;
    void paint(QPainter& painter) const;

Q_SIGNALS:
    void changed();

private:
    Point snapped(Point point) const;
    void paintTable(QPainter& painter, const QLineF& line) const;

    const Session& session_;
    const Canvas& canvas_;
    std::optional<std::pair<Point, Point>> ends_;
};

} // namespace pcl::ui
