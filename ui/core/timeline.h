#pragma once

#include "engine/page/page.h"

namespace pcl::ui {

/// Numbers the moments of a page for a slider. Rows count as commands do, so a block transfer gets its share.
class Timeline {
public:
    explicit Timeline(const Page& page) : page_(page) {}

    /// The position of the last moment.
    int length() const;
    int positionOf(Moment moment) const;
    Moment momentAt(int position) const;

private:
    const Page& page_;
};

} // namespace pcl::ui
