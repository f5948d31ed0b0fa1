#include "engine/analyse/comparison/registration.h"

#include "engine/base/cancelling.h"

#include <functional>
#include <numeric>
#include <utility>

namespace pcl {
namespace {

/// A profile of a picture that is `scale` times as large. Between samples it runs straight.
Profile scaledProfile(const Profile& profile, double scale) {
    Profile scaled(static_cast<std::size_t>(static_cast<double>(profile.size()) * scale) + 2);
    const int parts = std::max(floorToInt(std::ceil(scale)), 1);
    for (std::size_t at = 0; at < profile.size(); ++at) {
        for (int part = 0; part < parts; ++part) {
            const double place = (static_cast<double>(at) + (part + 0.5) / parts) * scale;
            const auto before = static_cast<std::size_t>(place);
            const auto share = static_cast<float>(place - static_cast<double>(before));
            scaled[before] += profile[at] * (1 - share);
            scaled[std::min(before + 1, scaled.size() - 1)] += profile[at] * share;
        }
    }
    return scaled;
}

/// How well the steps of two profiles agree, from -1 to 1, for each place of the second's start from `-second.size()`
/// on. A step is the change over `reach` samples.
std::vector<float> agreement(const Profile& first, const Profile& second, std::size_t reach) {
    const auto stepsOf = [reach](const Profile& profile) {
        Profile steps(profile.size() + reach);
        for (std::size_t at = 0; at < profile.size(); ++at) {
            steps[at] += profile[at];
            steps[at + reach] -= profile[at];
        }
        const double size = std::sqrt(std::inner_product(steps.begin(), steps.end(), steps.begin(), 1e-9));
        for (float& step : steps)
            step = static_cast<float>(step / size);
        return steps;
    };
    const Profile a = stepsOf(first);
    const Profile b = stepsOf(second);
    std::vector<float> scores(a.size() + second.size());
    for (std::size_t from = 0; from < b.size(); ++from) {
        CancelScope::check();
        for (std::size_t to = from > second.size() ? from - second.size() : 0; to < a.size() && b[from] != 0; ++to)
            scores[to + second.size() - from] += a[to] * b[from];
    }
    return scores;
}

/// The likeliest places of a picture's start along one axis: by the profiles, and by where the ink begins and ends.
std::vector<int> likelyPlaces(const Profile& print, const Profile& picture, int byStart, int byEnd) {
    constexpr int peaks = 3;
    std::vector<int> places;
    const auto add = [&](int place) {
        if (std::ranges::count(places, place) == 0)
            places.push_back(place);
    };
    // A halftone's own pattern drowns the steps from one line to the next, but evens out over eight.
    for (const std::size_t reach : {1, 8}) {
        std::vector<float> scores = agreement(print, picture, reach);
        for (int peak = 0; peak < peaks; ++peak) {
            const auto best = std::ranges::max_element(scores);
            add(static_cast<int>(best - scores.begin() - std::ssize(picture)));
            *best = -1;
        }
    }
    add(byStart);
    add(byEnd);
    return places;
}

} // namespace

Layout likeliestLayout(const Darkness& print, const Darkness& picture, std::span<const Layout> layouts) {
    constexpr double samples = 400;
    constexpr double clearlyBetter = 1.25;
    const double coarse =
        std::min(samples / static_cast<double>(std::max(print.rows().size(), print.columns().size())), 1.0);
    const Profile printRows = scaledProfile(print.rows(), coarse);
    const Profile printColumns = scaledProfile(print.columns(), coarse);
    Layout best = layouts.front();
    double bestScore = 0;
    for (const Layout& layout : layouts) {
        Profile rows = scaledProfile(picture.rows(), layout.scale.y * coarse);
        Profile columns = scaledProfile(picture.columns(), layout.scale.x * coarse);
        for (int turn = 0; turn < layout.turns; ++turn) {
            std::swap(rows, columns);
            std::ranges::reverse(rows);
        }
        const double score =
            std::ranges::max(agreement(printRows, rows, 2)) * std::ranges::max(agreement(printColumns, columns, 2));
        if (score > bestScore * clearlyBetter) {
            best = layout;
            bestScore = score;
        }
    }
    return best;
}

Bitmap laidOut(Bitmap picture, const Layout& layout) {
    if (layout.scale != Point{1, 1}) {
        Bitmap scaled(std::max(roundToInt(picture.width() * layout.scale.x), 1),
                      std::max(roundToInt(picture.height() * layout.scale.y), 1), picture.depth());
        std::vector<int> columns(scaled.width());
        for (int x = 0; x < scaled.width(); ++x)
            columns[x] = std::min(floorToInt((x + 0.5) / layout.scale.x), picture.width() - 1);
        for (int y = 0; y < scaled.height(); ++y) {
            CancelScope::check();
            const int from = std::min(floorToInt((y + 0.5) / layout.scale.y), picture.height() - 1);
            if (allBytesAre({picture.row(from), picture.stride()}, picture.depth() == Depth::Mono ? 0 : 255))
                continue;
            for (int x = 0; x < scaled.width(); ++x)
                scaled.setPixel(x, y, picture.pixel(columns[x], from));
        }
        picture = std::move(scaled);
    }
    return layout.turns == 0 ? std::move(picture) : picture.turned(layout.turns);
}

Shift likeliestShift(const Darkness& print, const Darkness& picture) {
    const Area a = print.inked();
    const Area b = picture.inked();
    if (a.empty() || b.empty())
        return {};
    const std::vector<int> across =
        likelyPlaces(print.columns(), picture.columns(), a.left - b.left, a.right - b.right);
    const std::vector<int> down = likelyPlaces(print.rows(), picture.rows(), a.top - b.top, a.bottom - b.bottom);
    Shift best{across.front(), down.front()};
    std::uint64_t most = print.overlap(picture, best.x, best.y);
    const auto consider = [&](Shift shift) {
        if (const std::uint64_t overlap = shift == best ? 0 : print.overlap(picture, shift.x, shift.y);
            overlap > most) {
            best = shift;
            most = overlap;
        }
    };
    consider({a.left - b.left, a.top - b.top});
    for (std::uint64_t before = UINT64_MAX; std::exchange(before, most) != most;) {
        for (const int y : down)
            consider({best.x, y});
        for (const int x : across)
            consider({x, best.y});
    }
    return best;
}

} // namespace pcl
