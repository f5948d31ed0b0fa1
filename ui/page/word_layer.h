#pragma once

#include "ui/core/workbench.h"
#include "ui/page/canvas.h"

namespace pcl::ui {

/// Selects the page's text by dragging, and marks the selection and the hits of a search.
class WordLayer final : public DragTool {
public:
    explicit WordLayer(Workbench& bench) : words_(bench.words), finder_(bench.finder) {}

    void begin(Point point) override;
    void moveTo(Point point, Qt::KeyboardModifiers modifiers) override;
    void finish() override;
    /// False when no word lies there.
    bool selectWordAt(Point point);

    void paint(QPainter& painter, const Canvas& canvas) const;

private:
    void paintRange(QPainter& painter, const Canvas& canvas, TextRange range) const;

    PageWords& words_;
    const WordFinder& finder_;
    Point anchor_;
};

} // namespace pcl::ui
