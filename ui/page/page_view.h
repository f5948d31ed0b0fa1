#pragma once

#include "ui/core/workbench.h"
#include "ui/page/heat_layer.h"

namespace pcl::ui {

/// The session's page as it stands after the current command, with its overlays.
class PageView : public Canvas {
    Q_OBJECT

public:
    explicit PageView(Workbench& bench);

    /// Fills the view with the selected bytes' pixels, the picked pixel, or what the current command drew.
    void zoomToCurrent();

Q_SIGNALS:
    /// The position and colour under the pointer; empty when it has left the sheet.
    void readOut(const QString& text);

protected:
    void paintOverlays(QPainter& painter) override;

private:
    void showPage();
    void showMoment();
    void showSelection();
    void updateScene();
    void readPixel(std::optional<QPoint> pixel);
    std::optional<Box> currentBox() const { return landmarks_.row ? landmarks_.row : landmarks_.mark; }
    void outline(QPainter& painter, const QRectF& rect, const QPen& pen, double fillOpacity = 0) const;
    void paintProblems(QPainter& painter) const;

    Workbench& bench_;
    Landmarks landmarks_;
    std::optional<Box> selected_;
    std::vector<std::pair<Box, Severity>> problems_;
    HeatLayer heat_;
    Worker reader_{this};
};

} // namespace pcl::ui
