#include "ui/browse/thumbnail_strip.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QAbstractItemDelegate>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace pcl::ui {
namespace {

// All sizes follow the height of a line of text.
QSize pictureRoom(int line) {
    return {line * 6, line * 7};
}

QSize cellSize(int line) {
    return pictureRoom(line) + QSize(line * 3 / 2, line * 9 / 4);
}

class ThumbnailDelegate : public QAbstractItemDelegate {
public:
    ThumbnailDelegate(const PageList& pages, const WordFinder& finder, QObject* parent)
        : QAbstractItemDelegate(parent), pages_(pages), finder_(finder) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return cellSize(option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int number = index.row() + 1;
        const int line = option.fontMetrics.height();
        const PageList::Glimpse* glimpse = pages_.glimpse(number);
        const bool drawn = glimpse != nullptr && !glimpse->picture.isNull();
        const QSize room = pictureRoom(line);
        const QSize size = drawn ? glimpse->picture.size() / painter->device()->devicePixelRatio()
                                 : QSize(85, 110).scaled(room, Qt::KeepAspectRatio);
        const QRect sheet(option.rect.topLeft() + QPoint((option.rect.width() - size.width()) / 2,
                                                         line * 5 / 8 + (room.height() - size.height()) / 2),
                          size);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_Selected)) {
            const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
            painter->setPen(option.widget->hasFocus() ? QPen(accent, 1.5) : QPen(Qt::NoPen));
            painter->setBrush(translucent(accent, 0.35));
            painter->drawRoundedRect(option.rect.adjusted(3, 2, -3, -2), 4, 4);
        }
        painter->fillRect(sheet.adjusted(-1, -1, 1, 1), translucent(Qt::black, drawn ? 0.35 : 0.1));
        if (drawn)
            painter->drawImage(sheet, glimpse->picture);
        else
            painter->fillRect(sheet, translucent(Qt::white, 0.3));
        QString caption = QString::number(number);
        if (glimpse != nullptr && glimpse->duplex) {
            caption += "  " + (glimpse->backSide ? ThumbnailStrip::tr("back") : ThumbnailStrip::tr("front"));
            paintTurnedCorner(*painter, sheet, line * 0.75, glimpse->backSide);
        }
        painter->setPen(option.palette.color(QPalette::WindowText));
        painter->drawText(QRect(option.rect.left(), sheet.bottom() + line / 4, option.rect.width(), line),
                          Qt::AlignCenter, caption);
        if (const std::optional<Severity> severity = pages_.severity(number))
            severityIcon(*severity).paint(painter, QRect(sheet.topLeft() + QPoint(2, 2), QSize(line, line) * 1.2));
        if (const std::size_t hits = finder_.hitsOn(number).size(); hits > 0)
            paintCount(*painter, sheet, countText(hits));
        painter->restore();
    }

private:
    /// As in a book, a front turns over at its right, and a back at its left.
    static void paintTurnedCorner(QPainter& painter, const QRectF& sheet, double side, bool back) {
        const QPointF corner = back ? sheet.bottomLeft() : sheet.bottomRight();
        const QPointF inward(back ? side : -side, 0);
        const QPointF up(0, -side);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(Qt::darkGray));
        painter.drawPolygon(QPolygonF({corner, corner + inward, corner + up}));
        painter.setBrush(QColor(Qt::lightGray).lighter(112));
        painter.drawPolygon(QPolygonF({corner + inward + up, corner + inward, corner + up}));
    }

    static void paintCount(QPainter& painter, const QRect& sheet, const QString& count) {
        const int line = painter.fontMetrics().height();
        QRect pill(0, 0, painter.fontMetrics().horizontalAdvance(count) + line * 2 / 3, line);
        pill.moveTopRight(sheet.topRight() + QPoint(-2, 2));
        painter.setPen(hitColour().darker(140));
        painter.setBrush(hitColour());
        painter.drawRoundedRect(pill, line / 2.0, line / 2.0);
        painter.setPen(Qt::black);
        painter.drawText(pill, Qt::AlignCenter, count);
    }

    const PageList& pages_;
    const WordFinder& finder_;
};

} // namespace

ThumbnailStrip::ThumbnailStrip(Workbench& bench) : session_(bench.session), pages_(new PageList(bench, this)) {
    setName(*this, tr("Thumbnails"));
    QListView::setModel(pages_);
    setItemDelegate(new ThumbnailDelegate(*pages_, bench.finder, this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(cellSize(fontMetrics().height()).width() + verticalScrollBar()->sizeHint().width());
    viewport()->setBackgroundRole(QPalette::Window);
    connect(&session_, &Session::pageChanged, this, &ThumbnailStrip::followSession);
    connect(pages_, &QAbstractItemModel::rowsInserted, this, [this] {
        if (!selectionModel()->hasSelection())
            followSession();
    });
    connect(&bench.finder, &WordFinder::changed, viewport(), qOverload<>(&QWidget::update));
}

void ThumbnailStrip::followSession() {
    const QModelIndex current = pages_->index(session_.pageNumber() - 1);
    if (!isVisible() || !current.isValid())
        return;
    selectionModel()->setCurrentIndex(current, QItemSelectionModel::ClearAndSelect);
    scrollTo(current, viewport()->rect().intersects(visualRect(current)) ? EnsureVisible : PositionAtCenter);
}

void ThumbnailStrip::goToCurrent() {
    if (const int number = currentIndex().row() + 1; number > 0 && number != session_.pageNumber())
        session_.goTo({number});
}

// A list scrolls by whole items, which is too far for a notch of the wheel.
void ThumbnailStrip::updateGeometries() {
    QListView::updateGeometries();
    verticalScrollBar()->setSingleStep(fontMetrics().height() * 2);
}

void ThumbnailStrip::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    const int line = fontMetrics().height();
    const int top = verticalScrollBar()->value();
    const int cell = cellSize(line).height();
    pages_->want(top / cell + 1, (top + viewport()->height()) / cell + 1, pictureRoom(line) * devicePixelRatioF());
}

void ThumbnailStrip::showEvent(QShowEvent* event) {
    QListView::showEvent(event);
    followSession();
}

void ThumbnailStrip::hideEvent(QHideEvent* event) {
    QListView::hideEvent(event);
    pages_->want(1, 0, pictureRoom(fontMetrics().height()) * devicePixelRatioF());
}

void ThumbnailStrip::keyPressEvent(QKeyEvent* event) {
    QListView::keyPressEvent(event);
    if (event->isAccepted())
        goToCurrent();
}

void ThumbnailStrip::mousePressEvent(QMouseEvent* event) {
    if (const QModelIndex pressed = indexAt(event->pos()); pressed.isValid()) {
        setCurrentIndex(pressed);
        goToCurrent();
    }
}

} // namespace pcl::ui
