#include "ui/core/timeline.h"

#include "engine/analyse/navigation/stepping.h"

namespace pcl::ui {

int Timeline::length() const {
    return page_.steps.empty() ? 0 : positionOf(lastMoment(page_));
}

int Timeline::positionOf(Moment moment) const {
    return static_cast<int>(moment.step + page_.rowsAt(moment));
}

Moment Timeline::momentAt(int position) const {
    if (position >= length())
        return lastMoment(page_);
    const auto reached = std::ranges::partition_point(page_.steps, [&](const Step& step) {
        return positionOf({static_cast<StepIndex>(&step - page_.steps.data())}) < position;
    });
    const Moment whole{static_cast<StepIndex>(reached - page_.steps.begin())};
    const auto rows = page_.rowsOf(whole.step);
    const int rowsShort = positionOf(whole) - position;
    if (rowsShort == 0 || rows.size() < 2)
        return whole;
    return momentOfRow(page_, page_.indexOf(rows[std::max<std::ptrdiff_t>(std::ssize(rows) - 1 - rowsShort, 0)]));
}

} // namespace pcl::ui
