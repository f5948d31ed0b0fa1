#pragma once

#include "ui/core/session.h"

namespace pcl::ui {

struct LengthUnit {
    QString name;
    QString symbol;  ///< Fits the corner between the rulers.
    double size = 1; ///< On the sheet.
    int decimals = 0;

    QString text(double length) const { return QString::number(length / size, 'f', decimals); }
};

/// Inches and millimetres; with a page, also its dots, and the units that the job uses at the current command.
std::vector<LengthUnit> lengthUnits(const Session& session);

} // namespace pcl::ui
