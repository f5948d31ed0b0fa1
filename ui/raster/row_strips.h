#pragma once

#include "engine/analyse/tracing/anatomy.h"

#include <QWidget>

namespace pcl::ui {

/// A row's seed, changes and result, one above another. The wheel zooms.
class RowStrips : public QWidget {
    Q_OBJECT

public:
    RowStrips();

    void setAnatomy(const RowAnatomy& anatomy);
    /// Outlines some pixels, and zooms in on them if they are too few to see. An empty range outlines none.
    void mark(int begin, int end);
    QSize sizeHint() const override;

Q_SIGNALS:
    void pixelChosen(int x);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QRect stripRect(int strip) const;
    double pixelAt(double x) const;
    void showPixels(double first, double count);

    std::array<QImage, 3> strips_;
    int first_ = 0; ///< The pixels in view.
    int count_ = 0;
    int markBegin_ = 0;
    int markEnd_ = 0;
};

} // namespace pcl::ui
