// What a click or a drag on the page view does: it traces a pixel, selects text or measures.

#include "ui/page/page_view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMouseEvent>

namespace pcl::ui {

void PageView::connectTools() {
    const auto repaint = qOverload<>(&QWidget::update);
    connect(&bench_.words, &PageWords::textChanged, viewport(), repaint);
    connect(&bench_.words, &PageWords::selectionChanged, viewport(), repaint);
    connect(&bench_.finder, &WordFinder::changed, viewport(), repaint);
    connect(&tape_, &MeasuringTape::changed, viewport(), repaint);
    connect(&bench_.finder, &WordFinder::reached, this,
            [this](TextRange range) { revealWhole(bench_.words.text().bounds(range)); });
    connect(this, &Canvas::pixelChosen, this, &PageView::choosePixel);
    connect(&bench_.document, &Document::jobChanged, this, [this](bool sameWork) {
        if (!sameWork)
            tape_.clear();
    });
    connect(&bench_.view, &ViewOptions::changed, this, [this, measured = false]() mutable {
        if (std::exchange(measured, bench_.view.isMeasuring()) == bench_.view.isMeasuring())
            return;
        endDrag();
        tape_.clear();
        viewport()->setCursor(measured ? Qt::CrossCursor : Qt::ArrowCursor);
    });
}

void PageView::choosePixel(QPoint pixel) {
    constexpr double aim = 2;
    // A click that puts away a selection or a measurement does nothing else.
    const bool putsAway = canCopy();
    endDrag();
    bench_.words.select({});
    tape_.clear();
    if (!putsAway && !bench_.view.isMeasuring())
        bench_.picker.pick(pixel, zoom() < 1 ? roundToInt(aim / zoom()) : 0);
}

bool PageView::measures(Qt::KeyboardModifiers modifiers) const {
    return bench_.view.isMeasuring() || modifiers.testFlag(Qt::ShiftModifier);
}

// Where one letter fills much of the view, the user is looking at its pixels, and wants to pan.
bool PageView::isOnText(Point point) const {
    const PageText& text = bench_.words.text();
    const std::optional<std::size_t> letter = text.letterAt(point);
    return letter && text.letters()[*letter].size / inch * scene().options.dpi * zoom() < height() / 4.0;
}

DragTool* PageView::toolAt(Point point, Qt::KeyboardModifiers modifiers, bool couldPan) {
    if (measures(modifiers)) {
        bench_.words.select({});
        return &tape_;
    }
    if (couldPan ? !isOnText(point) : bench_.words.text().all().empty())
        return nullptr;
    tape_.clear();
    return &wordLayer_;
}

Qt::CursorShape PageView::cursorAt(Point point, Qt::KeyboardModifiers modifiers) const {
    return measures(modifiers) ? Qt::CrossCursor : isOnText(point) ? Qt::IBeamCursor : Qt::ArrowCursor;
}

void PageView::copy() const {
    QStringList rows;
    for (const QStringList& row : tape_.table())
        rows << row.join('\t');
    QGuiApplication::clipboard()->setText(bench_.words.selection().empty() ? rows.join('\n')
                                                                           : bench_.words.selectedText());
}

void PageView::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        Canvas::keyPressEvent(event);
        return;
    }
    endDrag();
    bench_.words.select({});
    tape_.clear();
    if (bench_.view.isMeasuring())
        bench_.view.setMeasuring(false);
}

void PageView::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool onWord = scene().page && cursorAt(toSheet(event->position()), event->modifiers()) == Qt::IBeamCursor;
    if (!onWord || !wordLayer_.selectWordAt(toSheet(event->position())))
        Canvas::mouseDoubleClickEvent(event);
}

} // namespace pcl::ui
