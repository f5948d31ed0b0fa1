#pragma once

#include "engine/base/bitmap.h"
#include "engine/base/problem.h"

#include <QColor>
#include <QImage>
#include <QPalette>

namespace pcl::ui {

// These read on light and dark backgrounds alike.
QColor methodColour(int method);
QColor severityColour(Severity severity);
/// Outlines the pixels of the selected bytes.
QColor selectionColour();
/// Marks the words that a search has found.
QColor hitColour();
QColor tapeColour();
/// From cool to hot, for a share from 0 to 1.
QColor heatColour(double share);

QColor toQt(Rgb colour);
QColor translucent(QColor colour, double opacity);
QColor blended(const QColor& from, const QColor& to, double share);
/// For text of less weight.
QColor quietText(const QPalette& palette);
/// For text that is code, such as an escape sequence.
QColor accentText(const QPalette& palette);
/// For a list that does not have the keyboard, so that the one that has stands out.
QPalette withPaleSelection(QPalette palette);

/// A copy, in Format_RGB32.
QImage toImage(const Bitmap& bitmap);

} // namespace pcl::ui
