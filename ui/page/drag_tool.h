#pragma once

#include "engine/base/geometry.h"

#include <Qt>

namespace pcl::ui {

/// What a drag over a canvas does in place of panning. The keyboard drags too, with the sight. Points are on the sheet.
class DragTool {
public:
    virtual ~DragTool() = default;

    virtual void begin(Point point) = 0;
    virtual void moveTo(Point point, Qt::KeyboardModifiers modifiers) = 0;
    virtual void finish() {}
};

} // namespace pcl::ui
