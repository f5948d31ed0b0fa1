#include "ui/page/measuring_tape.h"

#include "ui/widgets/colours.h"

#include <numeric>

namespace pcl::ui {
namespace {

/// Draws a point to the nearest edges within reach, in X and in Y each on its own.
class Magnet {
public:
    Magnet(Point point, Point otherwise, double reach)
        : point_(point), reach_(reach), result_(otherwise), nearest_{reach, reach} {}

    Point result() const { return result_; }
    bool reaches(const Box& box) const { return box.grown(reach_).contains(point_.x, point_.y); }

    void offer(const Mark& mark) {
        if (const auto* rule = std::get_if<RuleShape>(&mark.shape)) {
            offer(Point{rule->box.left, rule->box.top});
            offer(Point{rule->box.right, rule->box.bottom});
        } else if (const auto* text = std::get_if<TextShape>(&mark.shape); text != nullptr && !text->glyphs.empty()) {
            offer(text->glyphs.front().origin);
        } else if (const auto* shape = std::get_if<PathShape>(&mark.shape)) {
            for (const Point corner : shape->path.points)
                if (reaches(boxBetween(corner, corner)))
                    offer(corner);
        }
    }

private:
    void offer(Point place) {
        for (double Point::* axis : {&Point::x, &Point::y}) {
            if (const double away = std::abs(place.*axis - point_.*axis); away < nearest_.*axis) {
                nearest_.*axis = away;
                result_.*axis = place.*axis;
            }
        }
    }

    Point point_;
    double reach_;
    Point result_;
    Point nearest_;
};

} // namespace

// An end holds on to the sheet's edges, to rules, to where text starts and to the corners of paths; else to a dot.
Point MeasuringTape::snapped(Point point) const {
    constexpr double reachInPixels = 4;
    const Page& page = *canvas_.scene().page;
    const double dot = inch / canvas_.scene().options.dpi;
    const auto nearestDot = [dot](double place) { return std::round(place / dot + 1e-3) * dot; };
    point = {std::clamp(point.x, 0.0, page.size().x), std::clamp(point.y, 0.0, page.size().y)};
    Magnet magnet(point, Point{nearestDot(point.x), nearestDot(point.y)}, reachInPixels * dot / canvas_.zoom());
    magnet.offer(Mark{RuleShape{page.sheet.box()}});
    for (const Mark& mark : page.marks)
        if (magnet.reaches(mark.bounds))
            magnet.offer(mark);
    return magnet.result();
}

void MeasuringTape::begin(Point point) {
    const Point start = snapped(point);
    ends_ = {start, start};
    Q_EMIT changed();
}

void MeasuringTape::moveTo(Point point, Qt::KeyboardModifiers modifiers) {
    if (!ends_)
        return;
    const Point start = ends_->first;
    Point end = snapped(point);
    if (modifiers.testFlag(Qt::ControlModifier))
        end = std::abs(end.x - start.x) > std::abs(end.y - start.y) ? Point{end.x, start.y} : Point{start.x, end.y};
    ends_->second = end;
    Q_EMIT changed();
}

void MeasuringTape::clear() {
    if (std::exchange(ends_, std::nullopt))
        Q_EMIT changed();
}

QList<QStringList> MeasuringTape::table() const {
    if (!ends_ || !canvas_.scene().page)
        return {};
    const Point span = turned(ends_->second - ends_->first, canvas_.scene().projection().turns());
    QList<QStringList> rows{{QString(), tr("Distance"), tr("Across"), tr("Down")}};
    for (const LengthUnit& unit : lengthUnits(session_))
        rows << QStringList{unit.name, unit.text(lengthOf(span)), unit.text(std::abs(span.x)),
                            unit.text(std::abs(span.y))};
    return rows;
}

void MeasuringTape::paint(QPainter& painter) const {
    if (!ends_)
        return;
    const QLineF line(canvas_.fromSheet(ends_->first), canvas_.fromSheet(ends_->second));
    const QPointF across = line.length() > 0 ? QPointF(line.dy(), -line.dx()) * (6 / line.length()) : QPointF(0, 6);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // White under the colour shows on any ink.
    for (const QPen& pen : {QPen(translucent(Qt::white, 0.8), 3.5), QPen(tapeColour(), 1.5)}) {
        painter.setPen(pen);
        painter.drawLines(
            {line, QLineF(line.p1() - across, line.p1() + across), QLineF(line.p2() - across, line.p2() + across)});
    }
    paintTable(painter, line);
    painter.restore();
}

void MeasuringTape::paintTable(QPainter& painter, const QLineF& line) const {
    const QList<QStringList> rows = table();
    const QFontMetrics metrics = canvas_.fontMetrics();
    const int height = metrics.height();
    std::array<int, 4> widths{};
    for (const QStringList& row : rows)
        for (int column = 0; column < row.size(); ++column)
            widths[column] =
                std::max(widths[column], metrics.horizontalAdvance(row[column]) + (column > 0 ? height : 1));
    QRectF card(0, 0, std::reduce(widths.begin(), widths.end()) + height,
                (static_cast<int>(rows.size()) + 0.6) * height);

    // It lies past the line's end, where it hides nothing that is being measured, and stays within the view.
    const QRectF room = QRectF(canvas_.viewport()->rect()).adjusted(4, 4, -4, -4);
    const double below = line.y2() + height;
    const double above = line.y2() - height - card.height();
    const bool goesBelow = line.dy() >= 0 ? below + card.height() <= room.bottom() : above < room.top();
    const double left = line.dx() >= 0 ? line.x2() + height : line.x2() - height - card.width();
    card.moveTo(std::round(std::max(std::min(left, room.right() - card.width()), room.left())),
                std::round(std::max(std::min(goesBelow ? below : above, room.bottom() - card.height()), room.top())));

    const QPalette& palette = canvas_.palette();
    painter.setPen(quietText(palette));
    painter.setBrush(palette.base());
    painter.drawRoundedRect(card.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    for (int row = 0; row < rows.size(); ++row) {
        QRectF cell(card.left() + height / 2.0, card.top() + (row + 0.3) * height, 0, height);
        for (int column = 0; column < rows[row].size(); ++column) {
            cell.setWidth(widths[column]);
            painter.setPen(row == 0 || column == 0 ? quietText(palette) : palette.color(QPalette::Text));
            painter.drawText(cell, column == 0 ? Qt::AlignLeft : Qt::AlignRight, rows[row][column]);
            cell.moveLeft(cell.right());
        }
    }
}

} // namespace pcl::ui
