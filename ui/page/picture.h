#pragma once

#include "engine/render/renderer.h"
#include "ui/core/worker.h"

#include <QImage>
#include <QPainter>

namespace pcl::ui {

/// What a canvas shows.
struct Scene {
    PagePtr page;
    RenderOptions options;
    bool fadesFuture = false; ///< What is still to come shows faintly.
    PagePtr other;            ///< With one, the picture is of the difference between the two.

    /// Whether the two differ in their moments at most.
    bool sameSubject(const Scene& as) const;
    Projection projection() const { return {*page, options.dpi, options.upright}; }
};

/// The part of a scene that can be seen, drawn on another thread. After a step, only what changed is drawn again.
class Picture : public QObject {
    Q_OBJECT

public:
    explicit Picture(QObject* parent);

    /// `scale` is in screen pixels for a pixel of the page; `visible` is in pixels of the page.
    void show(const Scene& scene, double scale, const QRectF& visible);
    /// Paints what there is, stretched if it was drawn for another scale.
    void paint(QPainter& painter, const QRectF& sheet, double pixelsPerInch) const;
    /// Why it could not be drawn, or empty.
    const QString& failure() const { return failure_; }

Q_SIGNALS:
    void changed();

private:
    struct View {
        Scene scene;
        double scale = 1; ///< At most 1: pixels are enlarged as they are painted.
        Area area;        ///< At that scale.
    };
    struct Patch {
        Area area;
        Bitmap now;
        Bitmap finished; ///< All of the view, if it was needed.
    };

    Area changedArea() const;
    void catchUp();
    void take(const View& view, bool afresh, const Patch& patch);
    void compose(const QRect& rect);

    View wanted_;
    View drawn_;
    Scene drawing_; ///< While the worker is busy.
    QImage now_;
    QImage finished_; ///< Null until it is needed.
    QImage shown_;
    QString failure_;
    Worker worker_{this};
};

} // namespace pcl::ui
