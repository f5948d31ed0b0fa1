#pragma once

#include "ui/core/workbench.h"
#include "ui/page/heat_layer.h"
#include "ui/page/measuring_tape.h"
#include "ui/page/word_layer.h"

namespace pcl::ui {

/// The session's page as it stands after the current command, with its overlays.
class PageView : public Canvas {
    Q_OBJECT

public:
    explicit PageView(Workbench& bench);

    /// Fills the view with the selected bytes' pixels, the picked pixel, or what the current command drew.
    void zoomToCurrent();
    const MeasuringTape& tape() const { return tape_; }
    /// Copies the selected text, or else the measurement.
    void copy() const;
    bool canCopy() const { return !bench_.words.selection().empty() || tape_.ends(); }

Q_SIGNALS:
    /// The position and colour under the pointer; empty when it has left the sheet.
    void readOut(const QString& text);

protected:
    void paintOverlays(QPainter& painter) override;
    DragTool* toolAt(Point point, Qt::KeyboardModifiers modifiers, bool couldPan) override;
    Qt::CursorShape cursorAt(Point point, Qt::KeyboardModifiers modifiers) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void connectTools();
    bool measures(Qt::KeyboardModifiers modifiers) const;
    bool isOnText(Point point) const;
    void choosePixel(QPoint pixel);
    void showPage();
    void showMoment();
    void showSelection();
    void updateScene();
    void readPixel(std::optional<QPoint> pixel);
    std::optional<Box> currentBox() const { return landmarks_.row ? landmarks_.row : landmarks_.mark; }
    void outline(QPainter& painter, const QRectF& rect, const QPen& pen, double fillOpacity = 0) const;
    void paintSheetAreas(QPainter& painter, const Sheet& sheet) const;
    void paintProblems(QPainter& painter) const;

    Workbench& bench_;
    Landmarks landmarks_;
    std::optional<Box> selected_;
    std::vector<std::pair<Box, Severity>> problems_;
    HeatLayer heat_;
    WordLayer wordLayer_{bench_};
    MeasuringTape tape_{bench_.session, *this};
    Worker reader_{this};
};

} // namespace pcl::ui
