#pragma once

#include "engine/analyse/tracing/blame.h"
#include "ui/core/session.h"
#include "ui/core/view_options.h"

#include <QPoint>

namespace pcl::ui {

/// The pixel of the page that the user has picked, and what happened to it.
class PixelPicker : public QObject {
    Q_OBJECT

public:
    PixelPicker(Session& session, const ViewOptions& view);

    /// Picks the inked pixel nearest to this one, if any is within `reach`, and goes to the command that drew it.
    void pick(QPoint pixel, int reach = 0);

    /// Goes to an event of the history. In a raster row, it selects the opcode that wrote the pixel.
    void visit(std::size_t event);

    const std::optional<QPoint>& pixel() const { return pixel_; }
    /// The middle of that pixel, which must be there.
    Point pixelOnSheet() const;
    /// Up to the end of the page.
    const std::vector<PixelEvent>& history() const { return history_; }

Q_SIGNALS:
    void changed();

private:
    void forget();

    Session& session_;
    const ViewOptions& view_;
    bool upright_ = true;
    std::optional<QPoint> pixel_;
    std::vector<PixelEvent> history_;
    Worker worker_{this};
};

} // namespace pcl::ui
