#include "tests/ui/driver.h"

#include "engine/page/words.h"
#include "ui/core/settings.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QRegularExpression>

namespace pcl::test {
namespace {

bool forgetSettings() {
    Settings().clear();
    return true;
}

QString cellsOf(const QModelIndex& index) {
    QStringList cells;
    for (int column = 0; index.isValid() && column < index.model()->columnCount(index.parent()); ++column)
        cells << index.siblingAtColumn(column).data().toString().trimmed();
    return cells.join('|');
}

void collectLines(const QAbstractItemModel& model, const QModelIndex& parent, QStringList& lines) {
    for (int row = 0; row < model.rowCount(parent); ++row) {
        lines << cellsOf(model.index(row, 0, parent));
        collectLines(model, model.index(row, 0, parent), lines);
    }
}

QWidget* keyTarget(QWidget& window) {
    if (QWidget* popup = QApplication::activePopupWidget())
        return popup;
    return QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window;
}

} // namespace

Driver::Driver(Start start) : cleared_(start == Start::Afresh && forgetSettings()) {
    window.show();
    settle();
}

Driver::Driver(const std::string& job) : Driver() {
    open(write("job.pcl", job));
}

void Driver::open(const QString& file) {
    window.files().open(file);
    settle();
}

void Driver::watchModels() {
    for (QAbstractItemModel* model : window.findChildren<QAbstractItemModel*>()) {
        if (dynamic_cast<ColumnModel*>(model) != nullptr && model->findChild<QAbstractItemModelTester*>() == nullptr)
            new QAbstractItemModelTester(model, model);
    }
}

void Driver::settle() {
    watchModels();
    window.waitUntilIdle();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    // There is no window manager to hand the focus back when a dialog closes.
    if (QApplication::activeWindow() == nullptr || !QApplication::activeWindow()->isVisible())
        window.activateWindow();
    window.waitUntilIdle();
}

void Driver::hit(const QString& keys) {
    const QKeyCombination key = QKeySequence(keys)[0];
    QTest::keyClick(keyTarget(window), key.key(), key.keyboardModifiers());
}

void Driver::press(const QString& keys, int times) {
    for (int time = 0; time < times; ++time) {
        hit(keys);
        settle();
    }
}

void Driver::enter(const QString& text) {
    press("Ctrl+A");
    press("Del");
    QTest::keyClicks(keyTarget(window), text);
    press("Return");
}

void Driver::click(QWidget& widget, QPoint point, Qt::MouseButton button) {
    QTest::mouseClick(&widget, button, {}, point);
    settle();
}

void Driver::clickLine(const QString& list, const QString& text, Qt::MouseButton button) {
    auto& view = find<QTreeView>(list);
    QModelIndex index = view.model()->index(0, 0);
    while (index.isValid() && !index.data().toString().contains(text))
        index = view.indexBelow(index);
    QVERIFY2(index.isValid(), qPrintable("No line has " + text + " in\n" + lines(list).join('\n')));
    view.scrollTo(index);
    view.setFocus();
    click(*view.viewport(), view.visualRect(index).center(), button);
}

void Driver::clickButton(const QString& text) {
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove('&').startsWith(text)) {
            click(*button, {8, button->height() / 2});
            return;
        }
    }
    QFAIL(qPrintable("No button says " + text));
}

void Driver::choose(const QString& action) {
    QVERIFY2(find<QAction>(action).isEnabled(), qPrintable(action));
    find<QAction>(action).trigger();
    settle();
}

void Driver::goToOffset(Offset offset) {
    press("Ctrl+G");
    enter(QString::number(offset));
}

QStringList Driver::lines(const QString& list) {
    QStringList all;
    collectLines(*find<QAbstractItemView>(list).model(), {}, all);
    return all;
}

QString Driver::selectedLine(const QString& list) {
    return cellsOf(find<QAbstractItemView>(list).selectionModel()->selectedIndexes().value(0));
}

QString Driver::complaint() const {
    QString text;
    for (const Complaint* complaint : window.findChildren<Complaint*>())
        text += complaint->isVisible() ? complaint->text() : QString();
    return text;
}

QString Driver::command() {
    return toQt(sequenceText(*session().step(), session().job()->bytes()));
}

QPoint Driver::pointOf(int x, int y) {
    const QPointF point = page().fromPixel({x + 0.5, y + 0.5});
    return {floorToInt(point.x()), floorToInt(point.y())};
}

QColor Driver::shown(int x, int y) {
    return page().viewport()->grab({pointOf(x, y), QSize(1, 1)}).toImage().pixelColor(0, 0);
}

void Driver::lookAtBar() {
    for (const char* overlay :
         {"Raster Area", "Cursor", "Current Row or Mark", "What Is to Come, Faded", "Problem Marks"})
        choose(overlay);
    page().zoomTo(Box{jobLeft * dot300, jobTop * dot300, (jobLeft + barWidth) * dot300, (jobTop + barRows) * dot300});
    press("Ctrl+1");
}

bool anyMatches(const QStringList& lines, const QString& pattern) {
    return !lines.filter(QRegularExpression(pattern)).isEmpty();
}

} // namespace pcl::test
