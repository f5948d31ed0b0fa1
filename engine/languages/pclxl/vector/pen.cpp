#include "engine/languages/pclxl/vector/pen.h"

#include <numeric>

namespace pcl::xl {
namespace {

/// Follows a path with the pen, which the dashes lift and lower.
class PenTracer {
public:
    PenTracer(const PenStyle& style, const Affine& transform, std::size_t mostPoints)
        : style_(style), userSpace_{{}, transform.xAxis, transform.yAxis}, mostPoints_(mostPoints) {
        // Finer dashes cannot be told from a solid line.
        constexpr double shortestPeriod = inch / 1200;
        const std::vector<double>& dashes = *style.dashes;
        period_ = std::accumulate(dashes.begin(), dashes.end(), 0.0);
        if (period_ * std::min(lengthOf(transform.xAxis), lengthOf(transform.yAxis)) >= shortestPeriod)
            dashes_ = dashes;
    }

    void moveTo(Point start) {
        lift();
        at_ = start_ = start;
        unbroken_ = true;
        if (dashes_.empty())
            return;
        double used = style_.dashOffset - std::floor(style_.dashOffset / period_) * period_;
        for (dash_ = 0; dash_ + 1 < dashes_.size() && used > 0 && used >= dashes_[dash_]; ++dash_)
            used -= dashes_[dash_];
        left_ = std::max(dashes_[dash_] - used, 0.0);
    }

    void lineTo(Point to) {
        direction_ = to == at_ ? direction_ : unitOf(to - at_);
        double length = dashes_.empty() ? 0 : lengthOf(userSpace_.source(to - at_));
        while (length > left_ && !full()) {
            const Point end = at_ + (to - at_) * (left_ / length);
            drawTo(end);
            lift();
            length -= left_;
            dash_ = (dash_ + 1) % dashes_.size();
            left_ = dashes_[dash_];
        }
        left_ -= length;
        drawTo(to);
    }

    /// Marks the end of a line or a curve.
    void corner() {
        if (style_.join == PenStyle::Join::None)
            lift();
    }

    void close() {
        if (at_ != start_ || !down_)
            lineTo(start_);
        const bool ring = unbroken_ && down_ && lines_.points.size() - first_ > 2;
        if (ring && style_.join != PenStyle::Join::None) {
            lines_.points.pop_back();
            lines_.verbs.back() = Path::Verb::Close;
            down_ = false;
        }
        lift();
    }

    bool full() const { return lines_.points.size() > mostPoints_; }
    Path finish() {
        lift();
        return std::move(lines_);
    }

private:
    void drawTo(Point to) {
        if (dash_ % 2 == 0 && !down_) {
            first_ = lines_.points.size();
            lines_.moveTo(at_);
            down_ = true;
        }
        if (down_ && to != lines_.points.back())
            lines_.lineTo(to);
        at_ = to;
    }

    /// A printer draws both caps of a line that has no length, and a hairline between butt ones.
    void lift() {
        if (down_ && lines_.points.size() - first_ == 1)
            lines_.lineTo(lines_.points.back() + direction_ * (style_.cap == Stroke::End::Butt ? dot300 : 0.5));
        down_ = unbroken_ = false;
    }

    const PenStyle& style_;
    Affine userSpace_;
    std::size_t mostPoints_;
    std::span<const double> dashes_;
    double period_ = 0;

    Path lines_;
    Point at_;
    Point start_;
    Point direction_{1, 0};
    std::size_t first_ = 0; ///< Of the points of the line that is being drawn.
    std::size_t dash_ = 0;
    double left_ = 0; ///< Of that dash.
    bool down_ = false;
    bool unbroken_ = false; ///< The pen has not been lifted since the subpath began.
};

} // namespace

Stroke strokeOf(const PenStyle& style, const Affine& transform) {
    const double unit = std::max({lengthOf(transform.xAxis), lengthOf(transform.yAxis), 1e-9});
    Stroke stroke{.width = style.width * unit,
                  .end = style.cap,
                  .join = static_cast<Stroke::Join>(std::min(style.join, PenStyle::Join::Bevel)),
                  .mitreLimit = style.join == PenStyle::Join::Mitre ? style.mitreLimit : 1};
    const double across = lengthOf(transform.xAxis) / unit;
    const double down = lengthOf(transform.yAxis) / unit;
    const bool round = std::abs(across - down) + std::abs(dot(transform.xAxis, transform.yAxis)) / unit / unit < 1e-3;
    if (!round && std::abs(dot(normalOf(transform.xAxis), transform.yAxis)) > 1e-6 * unit * unit) {
        stroke.xAxis = transform.xAxis * (1 / unit);
        stroke.yAxis = transform.yAxis * (1 / unit);
    }
    return stroke;
}

std::optional<Path> penLines(const Path& path, const PenStyle& style, const Affine& transform, std::size_t mostPoints) {
    PenTracer pen(style, transform, mostPoints);
    std::vector<Point> curve;
    auto point = path.points.begin();
    for (const Path::Verb verb : path.verbs) {
        if (verb == Path::Verb::Move) {
            pen.moveTo(*point++);
        } else if (verb == Path::Verb::Close) {
            pen.close();
        } else if (verb == Path::Verb::Line) {
            pen.lineTo(*point++);
            pen.corner();
        } else {
            curve.assign(1, point[-1]);
            addCurve(curve, point[0], point[1], point[2], curveTolerance);
            for (const Point to : std::span(curve).subspan(1))
                pen.lineTo(to);
            pen.corner();
            point += 3;
        }
        if (pen.full())
            return std::nullopt;
    }
    return pen.finish();
}

} // namespace pcl::xl
