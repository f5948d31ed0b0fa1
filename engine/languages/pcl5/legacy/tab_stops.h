#pragma once

#include <map>
#include <optional>
#include <string>

namespace pcl::pcl5 {

/// Horizontal tab stops. They are kept as columns, so they follow a change of pitch.
class TabStops {
public:
    void set(double column, bool isStop);
    void clearAll();

    /// The first stop to the right of `column`. The standard stops are every eight columns from `marginColumn`.
    std::optional<double> after(double column, double marginColumn) const;

    std::string description() const;

private:
    bool hasStandardStops_ = true;
    std::map<int, bool> changes_; ///< By hundredths of a column: a stop was set, or cleared.
};

} // namespace pcl::pcl5
