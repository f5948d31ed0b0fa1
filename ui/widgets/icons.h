#pragma once

#include "engine/base/problem.h"

#include <QIcon>

namespace pcl::ui {

enum class Symbol : std::uint8_t {
    Open,
    Export,
    Start,
    RowBack,
    Back,
    Forward,
    RowForward,
    End,
    Play,
    Pause,
    Up,
    Down,
    ZoomIn,
    ZoomOut,
    Fit,
    Detach,
    Close,
};

/// Drawn when it is shown, so it follows the palette and the scale.
QIcon symbolIcon(Symbol symbol);
QIcon severityIcon(Severity severity);
QIcon breakpointIcon();
QIcon swatchIcon(const QColor& colour);

} // namespace pcl::ui
