#include "engine/languages/pcl5/legacy/tab_stops.h"

#include "engine/base/geometry.h"
#include "engine/base/text.h"

namespace pcl::pcl5 {
namespace {

constexpr double keysPerColumn = 100;

int keyOfColumn(double column) {
    return roundToInt(column * keysPerColumn);
}

} // namespace

void TabStops::set(double column, bool isStop) {
    constexpr std::size_t mostChanges = 512;
    const int key = keyOfColumn(column);
    if (!isStop && !hasStandardStops_)
        changes_.erase(key);
    else if (changes_.size() < mostChanges || changes_.contains(key))
        changes_[key] = isStop;
}

void TabStops::clearAll() {
    hasStandardStops_ = false;
    changes_.clear();
}

std::optional<double> TabStops::after(double column, double marginColumn) const {
    constexpr double interval = 8;
    std::optional<double> next;
    if (hasStandardStops_) {
        const double passed = std::floor((column + 0.5 / keysPerColumn - marginColumn) / interval);
        next = marginColumn + std::max(passed + 1, 0.0) * interval;
    }
    for (auto change = changes_.upper_bound(keyOfColumn(column)); change != changes_.end(); ++change) {
        const auto [key, isStop] = *change;
        if (next && key > keyOfColumn(*next))
            break;
        if (isStop)
            return key / keysPerColumn;
        if (next && key == keyOfColumn(*next))
            *next += interval;
    }
    return next;
}

std::string TabStops::description() const {
    std::vector<std::string> parts;
    if (hasStandardStops_)
        parts.emplace_back("every 8 columns");
    for (const auto& [key, isStop] : changes_)
        parts.push_back((isStop ? "" : "not ") + numberText(key / keysPerColumn));
    return parts.empty() ? "none" : joined(parts);
}

} // namespace pcl::pcl5
