#include "ui/widgets/icons.h"

#include "ui/widgets/colours.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>

namespace pcl::ui {
namespace {

/// Draws on a square of 16 units, with a pen of the text's colour.
using Drawing = std::function<void(QPainter&)>;

class DrawnIcon : public QIconEngine {
public:
    explicit DrawnIcon(Drawing drawing) : drawing_(std::move(drawing)) {}

    QIconEngine* clone() const override { return new DrawnIcon(drawing_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const double side = std::min(rect.width(), rect.height());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(rect).center() - QPointF(side, side) / 2);
        painter->scale(side / 16, side / 16);
        painter->setPen(QPen(QGuiApplication::palette().color(group, QPalette::ButtonText), 1.3, Qt::SolidLine,
                             Qt::RoundCap, Qt::RoundJoin));
        painter->setBrush(Qt::NoBrush);
        drawing_(*painter);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Drawing drawing_;
};

using Strokes = std::vector<QList<QPointF>>;

Strokes strokesOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Open:
        return {{{2, 13}, {2, 3}, {6, 3}, {7.5, 5}, {12.5, 5}, {12.5, 7.5}},
                {{2, 13}, {4.5, 7.5}, {14.5, 7.5}, {12, 13}, {2, 13}}};
    case Symbol::Export:
        return {
            {{2.5, 9.5}, {2.5, 13.5}, {13.5, 13.5}, {13.5, 9.5}}, {{8, 10}, {8, 2.5}}, {{5, 5.5}, {8, 2.5}, {11, 5.5}}};
    case Symbol::Start: return {{{4, 3.5}, {4, 12.5}}, {{12, 3.5}, {7.5, 8}, {12, 12.5}}};
    case Symbol::RowBack: return {{{7.5, 3.5}, {3, 8}, {7.5, 12.5}}, {{12.5, 3.5}, {8, 8}, {12.5, 12.5}}};
    case Symbol::Back: return {{{10, 3.5}, {5.5, 8}, {10, 12.5}}};
    case Symbol::Forward: return {{{6, 3.5}, {10.5, 8}, {6, 12.5}}};
    case Symbol::RowForward: return {{{8.5, 3.5}, {13, 8}, {8.5, 12.5}}, {{3.5, 3.5}, {8, 8}, {3.5, 12.5}}};
    case Symbol::End: return {{{12, 3.5}, {12, 12.5}}, {{4, 3.5}, {8.5, 8}, {4, 12.5}}};
    case Symbol::Play: return {{{4.5, 3}, {13, 8}, {4.5, 13}, {4.5, 3}}};
    case Symbol::Pause: return {{{5.5, 3.5}, {5.5, 12.5}}, {{10.5, 3.5}, {10.5, 12.5}}};
    case Symbol::Up: return {{{8, 13}, {8, 3}}, {{4, 7}, {8, 3}, {12, 7}}};
    case Symbol::Down: return {{{8, 3}, {8, 13}}, {{4, 9}, {8, 13}, {12, 9}}};
    case Symbol::ZoomIn: return {{{3.5, 8}, {12.5, 8}}, {{8, 3.5}, {8, 12.5}}};
    case Symbol::ZoomOut: return {{{3.5, 8}, {12.5, 8}}};
    case Symbol::Fit:
        return {{{2.5, 6}, {2.5, 2.5}, {6, 2.5}},
                {{10, 2.5}, {13.5, 2.5}, {13.5, 6}},
                {{13.5, 10}, {13.5, 13.5}, {10, 13.5}},
                {{6, 13.5}, {2.5, 13.5}, {2.5, 10}}};
    case Symbol::Detach:
        return {{{7, 3.5}, {3.5, 3.5}, {3.5, 12.5}, {12.5, 12.5}, {12.5, 9}},
                {{9.5, 3}, {13, 3}, {13, 6.5}},
                {{13, 3}, {8, 8}}};
    case Symbol::Close: return {{{4, 4}, {12, 12}}, {{12, 4}, {4, 12}}};
    }
    return {};
}

} // namespace

QIcon symbolIcon(Symbol symbol) {
    return QIcon(new DrawnIcon([strokes = strokesOf(symbol)](QPainter& painter) {
        for (const auto& stroke : strokes)
            painter.drawPolyline(QPolygonF(stroke));
    }));
}

QIcon severityIcon(Severity severity) {
    return QIcon(new DrawnIcon([severity](QPainter& painter) {
        painter.setPen(QPen(severityColour(severity), 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(severityColour(severity));
        if (severity == Severity::Warning)
            painter.drawPolygon(QPolygonF({{8, 2}, {14.5, 13.5}, {1.5, 13.5}}));
        else
            painter.drawEllipse(QPointF(8, 8), 5.8, 5.8);
        painter.setPen(QPen(Qt::white, 1.6, Qt::SolidLine, Qt::RoundCap));
        if (severity == Severity::Error) {
            painter.drawLines({QLineF(5.8, 5.8, 10.2, 10.2), QLineF(10.2, 5.8, 5.8, 10.2)});
        } else {
            const bool note = severity == Severity::Note;
            painter.drawLine(note ? QLineF(8, 7.8, 8, 11.2) : QLineF(8, 6, 8, 9));
            painter.drawPoint(QPointF(8, note ? 5 : 11.7));
        }
    }));
}

QIcon breakpointIcon() {
    return QIcon(new DrawnIcon([](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(severityColour(Severity::Error));
        painter.drawEllipse(QPointF(8, 8), 4.5, 4.5);
    }));
}

QIcon swatchIcon(const QColor& colour) {
    return QIcon(new DrawnIcon([colour](QPainter& painter) {
        painter.setPen(QPen(translucent(painter.pen().color(), 0.35), 1));
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(3.5, 3.5, 9, 9), 1.5, 1.5);
    }));
}

} // namespace pcl::ui
