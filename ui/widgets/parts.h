#pragma once

#include "ui/widgets/icons.h"

#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QToolButton>

namespace pcl::ui {

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// A plain label of as many lines as it needs, whose text can be copied.
QLabel* paragraph(const QString& name);
/// Gives a label less weight.
QLabel* quietly(QLabel* label);
/// `name` is for screen readers.
QLineEdit* lineEdit(const QString& name, const QString& placeholder = {});
QToolButton* flatButton(Symbol symbol, const QString& name);
void setName(QWidget& widget, const QString& name);
/// Centres a window on its parent. Its size is in lines of text.
void placeOver(QWidget& window, QSize lines);

/// Widgets side by side. The one at `stretching` takes the room that is left.
QWidget* rowOf(std::initializer_list<QWidget*> widgets, int stretching);
QWidget* columnOf(std::initializer_list<QWidget*> widgets, int stretching);
/// Two widgets that share their room in the given proportion.
QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, int firstShare, QWidget* second, int secondShare);

/// Says what is wrong with an entry, and takes no room while nothing is.
class Complaint : public QLabel {
    Q_OBJECT

public:
    Complaint();

    void say(const QString& message);
    /// Calls `action`, and shows the Failure that it throws. Returns whether there was none.
    bool attempt(const std::function<void()>& action);
};

} // namespace pcl::ui
