#pragma once

#include "ui/raster/row_model.h"

#include <QWidget>

namespace pcl::ui {

/// The encoded bytes of each row, in the order in which they were sent, coloured by method.
class RowChart : public QWidget {
    Q_OBJECT

public:
    RowChart();

    void setRows(const RowOrder& order);
    void setCurrent(std::optional<RowIndex> row);
    QSize sizeHint() const override;

Q_SIGNALS:
    void chosen(pcl::RowIndex row);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF plot() const;
    /// The largest of the rows that share a column of the plot.
    const RowRecord& rowIn(double left, double right) const;
    void drawBars();
    void drawLegend(QPainter& painter) const;

    PagePtr page_;
    std::vector<RowIndex> rows_;
    std::set<int> methods_;
    std::uint32_t most_ = 1;
    std::optional<RowIndex> current_;
    QPixmap bars_;
};

} // namespace pcl::ui
