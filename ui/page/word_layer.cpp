#include "ui/page/word_layer.h"

#include "ui/widgets/colours.h"

#include <QClipboard>
#include <QGuiApplication>

namespace pcl::ui {
namespace {

// These are multiplied into the page, as a marker pen's ink is, so the letters stay black.
constexpr QRgb currentHitInk = 0xffa64d;
constexpr QRgb selectedTextInk = 0xa8cdff;

} // namespace

void WordLayer::begin(Point point) {
    anchor_ = point;
    words_.select({});
}

void WordLayer::moveTo(Point point, Qt::KeyboardModifiers /*modifiers*/) {
    const std::size_t from = words_.text().caretNear(anchor_);
    const std::size_t to = words_.text().caretNear(point);
    words_.select({std::min(from, to), std::max(from, to)});
}

void WordLayer::finish() {
    if (QClipboard* clipboard = QGuiApplication::clipboard();
        clipboard->supportsSelection() && !words_.selection().empty())
        clipboard->setText(words_.selectedText(), QClipboard::Selection);
}

bool WordLayer::selectWordAt(Point point) {
    const std::optional<std::size_t> letter = words_.text().letterAt(point);
    if (letter) {
        words_.select(words_.text().wordAround(*letter));
        finish();
    }
    return letter.has_value();
}

void WordLayer::paintRange(QPainter& painter, const Canvas& canvas, TextRange range) const {
    if (range.end > words_.text().letters().size())
        return;
    for (const Quad& quad : words_.text().quads(range)) {
        QPolygonF polygon;
        for (const Point corner : quad)
            polygon << canvas.fromSheet(corner);
        if (polygon.boundingRect().intersects(canvas.viewport()->rect()))
            painter.drawConvexPolygon(polygon);
    }
}

void WordLayer::paint(QPainter& painter, const Canvas& canvas) const {
    const std::span<const WordFinder::Hit> hits = finder_.hitsOn(canvas.scene().page->number);
    const WordFinder::Hit* current = finder_.current() ? &finder_.hits()[*finder_.current()] : nullptr;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setCompositionMode(QPainter::CompositionMode_Multiply);
    for (const WordFinder::Hit& hit : hits) {
        painter.setPen(&hit == current ? QPen(selectionColour(), 1.5) : QPen(Qt::NoPen));
        painter.setBrush(&hit == current ? QColor(currentHitInk) : hitColour());
        paintRange(painter, canvas, hit.range);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(selectedTextInk));
    paintRange(painter, canvas, words_.selection());
    // Multiplying leaves no trace on black, where text may be white.
    painter.setCompositionMode(QPainter::CompositionMode_Lighten);
    painter.setBrush(QColor(selectedTextInk).darker(300));
    paintRange(painter, canvas, words_.selection());
    painter.setBrush(hitColour().darker(300));
    for (const WordFinder::Hit& hit : hits)
        paintRange(painter, canvas, hit.range);
    painter.restore();
}

} // namespace pcl::ui
