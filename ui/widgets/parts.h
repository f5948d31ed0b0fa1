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
/// Some dark themes leave placeholder text black.
void greyPlaceholder(QWidget& widget);
/// `name` is for screen readers.
QLineEdit* lineEdit(const QString& name, const QString& placeholder = {});
QToolButton* flatButton(Symbol symbol, const QString& name);
void setName(QWidget& widget, const QString& name);
/// Sets up a window beside the main one: centred on it, closed by Esc, and then deleted. Its size is in lines of text.
void makeSideWindow(QWidget& window, QSize lines);

/// Widgets side by side. The one at `stretching` takes the room that is left.
QWidget* rowOf(std::initializer_list<QWidget*> widgets, int stretching);
QWidget* columnOf(std::initializer_list<QWidget*> widgets, int stretching);
/// Two widgets that share their room in the given proportion.
QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, int firstShare, QWidget* second, int secondShare);

} // namespace pcl::ui
