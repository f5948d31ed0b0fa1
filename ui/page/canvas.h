#pragma once

#include "ui/page/drag_tool.h"
#include "ui/page/picture.h"

#include <QAbstractScrollArea>

namespace pcl::ui {

/// A sheet that can be zoomed and panned. At a zoom of 1, a pixel of the page is one of the window.
class Canvas : public QAbstractScrollArea {
    Q_OBJECT

public:
    using Box = pcl::Box; // Not QFrame's.
    static constexpr double mostZoom = 64;

    explicit Canvas(const QString& name, QWidget* parent = nullptr);

    const Scene& scene() const { return scene_; }
    void setScene(const Scene& scene);
    /// Shown while there is no page.
    void setPlaceholder(const QString& text);
    const QString& placeholder() const { return placeholder_; }
    void setShowsGrid(bool shows);

    double zoom() const { return pixelsPerInch_ / scene_.options.dpi; }
    bool isFitted() const { return fitted_; }
    /// What lies under `anchor` stays there. By default, what lies under the sight comes to the middle.
    void setZoom(double zoom, std::optional<QPointF> anchor = {});
    /// To the next round zoom, in or out.
    void stepZoom(bool in, std::optional<QPointF> anchor = {});
    void fitPage();
    void fitWidth();
    /// Pans, if no part of the box on the sheet can be seen.
    void reveal(const Box& box);
    /// Pans, unless all of it can be seen.
    void revealWhole(const Box& box);
    /// Zooms and pans to fill the view with it.
    void zoomTo(const Box& box);
    /// Takes another canvas's zoom and position, without `viewChanged`.
    void follow(const Canvas& leader);

    /// Between the viewport and pixels of the page.
    QPointF toPixel(QPointF point) const { return (point - sheetRect().topLeft()) / zoom(); }
    QPointF fromPixel(QPointF pixel) const { return sheetRect().topLeft() + pixel * zoom(); }
    Point toSheet(QPointF point) const;
    QPointF fromSheet(Point point) const;
    QRectF fromSheet(const Box& box) const;

Q_SIGNALS:
    void viewChanged();
    /// Some of the picture has arrived, or it cannot be drawn.
    void drawn();
    /// By a click, or by Enter at the sight.
    void pixelChosen(QPoint pixel);
    /// Under the pointer or the sight; nothing when that has left the sheet.
    void pixelHovered(std::optional<QPoint> pixel);

protected:
    virtual void paintOverlays(QPainter& /*painter*/) {}
    /// What a drag from a point of the sheet does. With null it pans, which is no use unless `couldPan`.
    virtual DragTool* toolAt(Point /*point*/, Qt::KeyboardModifiers /*modifiers*/, bool /*couldPan*/) {
        return nullptr;
    }
    virtual Qt::CursorShape cursorAt(Point /*point*/, Qt::KeyboardModifiers /*modifiers*/) const {
        return Qt::ArrowCursor;
    }
    void endDrag();
    QRectF sheetRect() const;

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    QSizeF inches() const;
    QPointF middle() const;
    /// Where the keyboard points. The arrows move it over a fitted sheet; any other sheet they move under it.
    QPointF sight() const { return middle() + sightOffset_; }
    void moveSight(QPointF direction, bool finely);
    void beginDrag(QPointF point, Qt::KeyboardModifiers modifiers, bool couldPan);
    double zoomToFit(QSizeF size) const;
    std::optional<QPoint> pixelUnder(QPointF point) const;
    void panBy(QPointF distance);
    void settle();
    void paintGrid(QPainter& painter) const;
    void paintSight(QPainter& painter) const;

    Scene scene_;
    QString placeholder_;
    bool showsGrid_ = true;
    bool fitted_ = true;
    double pixelsPerInch_ = 72;
    QPointF centre_; ///< The point of the picture in the middle of the view, in inches.
    bool settling_ = false;
    std::optional<QPointF> grip_; ///< Where the pointer was when it last pressed or dragged.
    bool dragged_ = false;
    DragTool* tool_ = nullptr; ///< While it is dragged.
    QPointF sightOffset_;
    bool usesKeyboard_ = false;
    Picture picture_{this};
};

} // namespace pcl::ui
