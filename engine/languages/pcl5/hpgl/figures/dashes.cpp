#include "engine/languages/pcl5/hpgl/figures/dashes.h"

#include <numeric>

namespace pcl::pcl5::hpgl {
namespace {

/// A shorter pattern cannot be told from a solid line.
constexpr double shortestPattern = inch / 600;

/// In turn with the pen down and up.
const std::vector<double>& lengthsOf(const LineType& type) {
    static const std::array<std::vector<double>, 8> resident{{{0, 100},
                                                              {50, 50},
                                                              {70, 30},
                                                              {80, 10, 0, 10},
                                                              {70, 10, 10, 10},
                                                              {50, 10, 10, 10, 10, 10},
                                                              {70, 10, 0, 10, 0, 10},
                                                              {50, 10, 0, 10, 10, 10, 0, 10}}};
    const int index = std::abs(*type.number);
    return type.userDefined->contains(index) ? type.userDefined->at(index) : resident[index - 1];
}

} // namespace

DashPattern::DashPattern(const LineType& type, double length)
    : length_(length), adaptive_(type.number.value_or(0) < 0), dotsAtPoints_(type.number == 0) {
    if (!type.number || dotsAtPoints_ || length < shortestPattern)
        return;
    const std::vector<double>& lengths = lengthsOf(type);
    const double total = std::accumulate(lengths.begin(), lengths.end(), 0.0);
    double used = 0;
    for (std::size_t index = 0; index < lengths.size(); used += lengths[index++])
        if (index % 2 == 0)
            parts_.push_back({used / total, (used + lengths[index]) / total});
}

double DashPattern::phaseAfter(double phase, double distance) const {
    if (parts_.empty() || adaptive_)
        return 0;
    const double used = phase + distance / length_;
    return used - std::floor(used);
}

double DashPattern::periodOn(double segmentLength) const {
    return adaptive_ ? segmentLength / std::max(std::ceil(segmentLength / length_ - 1e-6), 1.0) : length_;
}

double DashPattern::countIn(const Polyline& line, const Box& visible) const {
    double patterns = 0;
    for (std::size_t index = 0; index < line.segments() && !parts_.empty(); ++index) {
        const double length = lengthOf(line.after(index) - line.points[index]);
        if (const auto inside = stretchInside(line.points[index], line.after(index), visible); inside && length > 0)
            patterns += length * (inside->to - inside->from) / periodOn(length);
    }
    return patterns * static_cast<double>(parts_.size()) + static_cast<double>(line.points.size());
}

void DashPattern::cut(const Polyline& line, double phase, const Box& visible, std::vector<Dash>& dashes) const {
    bool inDash = false;
    for (std::size_t index = 0; index < line.segments(); ++index) {
        const Point from = line.points[index];
        const Point to = line.after(index);
        if (dotsAtPoints_) {
            dashes.push_back({{{to}}, unitOf(to - from)});
        } else if (const double length = lengthOf(to - from); length > 0) {
            // An adaptive line starts and ends in the middle of a dash.
            inDash = cutSegment(from, to, adaptive_ ? parts_.front().to / 2 : phase, inDash, visible, dashes);
            phase = phaseAfter(phase, length);
        }
    }
}

/// Says whether a dash runs on past the segment's end.
bool DashPattern::cutSegment(Point from, Point to, double phase, bool inDash, const Box& visible,
                             std::vector<Dash>& dashes) const {
    constexpr double slack = 1e-9;
    const std::optional<Stretch> inside = stretchInside(from, to, visible);
    if (!inside)
        return false;
    const double length = lengthOf(to - from);
    const double period = periodOn(length);
    const Point direction = unitOf(to - from);
    const Point start = from + (to - from) * inside->from;
    // From here on, distances count patterns from the start of the one in which the visible stretch begins.
    const double first = std::fmod(phase + length * inside->from / period, 1);
    const double last = first + length * (inside->to - inside->from) / period;
    const auto pointAt = [&](double distance) { return start + direction * ((distance - first) * period); };
    bool runsOn = false;
    for (int pattern = 0; pattern <= last + slack; ++pattern) {
        for (const Stretch& part : parts_) {
            const double down = std::max(pattern + part.from, first);
            const double up = std::min(pattern + part.to, last);
            if (part.from == part.to ? up < down - slack : up <= down + slack)
                continue;
            if (!inDash || down > first)
                dashes.push_back({{{pointAt(down)}}, direction});
            if (part.from < part.to)
                dashes.back().line.points.push_back(pointAt(up));
            inDash = false;
            runsOn = part.from < part.to && up == last && inside->to == 1;
        }
    }
    return runsOn;
}

} // namespace pcl::pcl5::hpgl
