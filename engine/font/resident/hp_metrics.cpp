#include "engine/font/resident/hp_metrics.h"

#include <algorithm>

namespace pcl {
namespace {

#include "engine/font/resident/hp_metrics.inc"

std::uint16_t valueForKey(std::span<const std::uint16_t> keys, std::span<const std::uint16_t> values, char32_t key) {
    // ASCII has no gaps, so most keys need no search.
    if (const std::size_t direct = key - keys.front(); direct < keys.size() && keys[direct] == key)
        return values[direct];
    const auto found = std::lower_bound(keys.begin(), keys.end(), key);
    return found != keys.end() && *found == key ? values[found - keys.begin()] : 0;
}

} // namespace

std::optional<double> HpMetrics::width(char32_t key) const {
    const int units = valueForKey(keys, widths, key);
    return units > 0 ? std::optional(units / unitsPerEm) : std::nullopt;
}

const HpMetrics* hpMetrics(std::string_view name) {
    const auto* found = std::ranges::find(hpMetricsTable, name, &HpMetrics::name);
    return found != std::end(hpMetricsTable) ? found : nullptr;
}

char16_t unicodeOfMsl(std::uint16_t number) {
    return valueForKey(mslNumbers, mslUnicode, number);
}

std::optional<std::uint16_t> mslOfUnicode(char32_t character) {
    const auto* found = std::ranges::find(mslUnicode, character);
    return found != std::end(mslUnicode) ? std::optional(mslNumbers[found - mslUnicode]) : std::nullopt;
}

} // namespace pcl
