#pragma once

#include "ui/core/session.h"

#include <QAbstractScrollArea>

namespace pcl::ui {

/// The job's bytes, with the current command and the selected field highlighted. Choosing a byte goes to its command.
class HexView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit HexView(Session& session);

    /// Catches up with the session, and scrolls to the highlighted bytes.
    void refresh();
    /// The selection, or else the current command.
    Selection highlighted() const;
    /// Where a byte's two digits are in the viewport.
    QRect cellOf(Offset offset) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    Bytes bytes() const { return session_.job() ? session_.job()->bytes() : Bytes(); }
    int offsetDigits() const;
    int digitWidth() const { return fontMetrics().horizontalAdvance('0'); }
    int visibleLines() const { return std::max(1, viewport()->height() / fontMetrics().height()); }
    QRect characterOf(Offset offset) const;
    void paintByte(QPainter& painter, Offset offset) const;
    void choose(Offset offset);

    Session& session_;
    int perLine_ = 16;
};

} // namespace pcl::ui
