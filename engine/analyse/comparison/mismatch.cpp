#include "engine/analyse/comparison/mismatch.h"

#include "engine/base/cancelling.h"

#include <map>

namespace pcl {
namespace {

bool isWhiteRow(const Bitmap& picture, int y) {
    return y < 0 || y >= picture.height() ||
           allBytesAre({picture.row(y), picture.stride()}, picture.depth() == Depth::Mono ? 0 : 255);
}

/// How much red, green and blue is taken from the paper, each from 0 to 1.
using Tone = std::array<float, 3>;

float strongest(const Tone& tone) {
    return std::ranges::max(tone);
}

template <typename PixelAt>
Tone toneOf(Area area, PixelAt pixelAt) {
    std::array<int, 3> sums{};
    for (int y = area.top; y < area.bottom; ++y) {
        for (int x = area.left; x < area.right; ++x) {
            const Rgb pixel = pixelAt(x, y);
            sums = {sums[0] + 255 - pixel.red, sums[1] + 255 - pixel.green, sums[2] + 255 - pixel.blue};
        }
    }
    const auto mean = [&](int sum) { return static_cast<float>(sum / (255.0 * area.width() * area.height())); };
    return {mean(sums[0]), mean(sums[1]), mean(sums[2])};
}

class ToneComparer {
public:
    ToneComparer(const Overlay& overlay, int side)
        : overlay_(overlay), side_(side),
          grid_{0, 0, (overlay.print.width() + side - 1) / side, (overlay.print.height() + side - 1) / side},
          cells_(static_cast<std::size_t>(grid_.right) * grid_.bottom) {}

    Mismatch run() {
        for (int row = 0; row < grid_.bottom; ++row)
            measure(row);
        learn();
        Mismatch mismatch;
        for (int row = 0; row < grid_.bottom; ++row) {
            CancelScope::check();
            std::vector<std::pair<Area, Bounds>> wrong;
            for (int column = 0; column < grid_.right; ++column) {
                const Bounds bounds = boundsAt(column, row);
                if (!bounds.hold(cell(column, row).printed) || hasOtherHue(cell(column, row)))
                    wrong.emplace_back(areaOf(column, row), bounds);
            }
            addLines(wrong, mismatch);
        }
        return mismatch;
    }

private:
    struct Cell {
        Tone given{};
        Tone printed{};
        Tone usual{}; ///< How the page mostly prints what is given here.
    };

    struct Bounds {
        Tone least{1, 1, 1};
        Tone most{};

        bool hold(const Tone& tone) const {
            return std::ranges::all_of(std::array{0, 1, 2},
                                       [&](int at) { return tone[at] >= least[at] && tone[at] <= most[at]; });
        }
    };

    Cell& cell(int column, int row) { return cells_[static_cast<std::size_t>(row) * grid_.right + column]; }
    Area areaOf(int column, int row) const {
        return Area{column, row, column + 1, row + 1}.scaled(side_).intersected(overlay_.print.area());
    }
    Tone printedIn(Area area) const {
        return toneOf(area, [this](int x, int y) { return overlay_.print.pixel(x, y); });
    }
    Tone givenIn(Area area) const {
        return toneOf(area, [this](int x, int y) { return overlay_.wanted(x, y); });
    }

    void measure(int row) {
        CancelScope::check();
        bool blank = true;
        for (int y = row * side_; y < (row + 1) * side_; ++y)
            blank = blank && overlay_.isBlank(y);
        for (int column = 0; column < grid_.right && !blank; ++column)
            cell(column, row) = {givenIn(areaOf(column, row)), printedIn(areaOf(column, row))};
    }

    void learn() {
        constexpr float levels = 8;
        std::map<std::array<int, 3>, std::vector<Cell*>> byColour;
        for (Cell& each : cells_)
            if (const Tone& tone = each.given; strongest(tone) > 0)
                byColour[{roundToInt(tone[0] * levels), roundToInt(tone[1] * levels), roundToInt(tone[2] * levels)}]
                    .push_back(&each);
        for (auto& [colour, alike] : byColour) {
            for (std::size_t primary = 0; primary < 3; ++primary) {
                const auto middle = alike.begin() + std::ssize(alike) / 2;
                std::ranges::nth_element(alike, middle, {}, [&](const Cell* of) { return of->printed[primary]; });
                for (Cell* each : alike)
                    each->usual[primary] = (*middle)->printed[primary];
            }
        }
    }

    /// Ink may spread over a square's border, so it may be as dark as a neighbour. White paper must stay white, and
    /// what is dark must have some ink.
    Bounds boundsAt(int column, int row) {
        constexpr float leeway = 0.3F;
        constexpr float strayDots = 0.015F;
        constexpr float faintest = 0.02F;
        const Area around = Area{column, row, column + 1, row + 1}.grown(1).intersected(grid_);
        Bounds bounds;
        float darkestGiven = 0;
        float lightestGiven = 1;
        for (int y = around.top; y < around.bottom; ++y) {
            for (int x = around.left; x < around.right; ++x) {
                const Cell& near = cell(x, y);
                darkestGiven = std::max(darkestGiven, strongest(near.given));
                lightestGiven = std::min(lightestGiven, std::ranges::min(near.given));
                for (std::size_t at = 0; at < 3; ++at)
                    bounds.most[at] = std::max(bounds.most[at], near.usual[at] + leeway);
            }
        }
        for (std::size_t at = 0; at < 3; ++at) {
            const float usual = cell(column, row).usual[at];
            bounds.least[at] = std::max(std::min(usual - leeway, usual / 2), lightestGiven > 0.5F ? faintest : 0.0F);
            bounds.most[at] = darkestGiven == 0 ? strayDots : bounds.most[at];
        }
        return bounds;
    }

    /// Whether a strong colour is printed as a quite different one, as when two planes change places.
    static bool hasOtherHue(const Cell& cell) {
        for (std::size_t full = 0; full < 3; ++full)
            for (std::size_t bare = 0; bare < 3; ++bare)
                if (cell.given[full] - cell.given[bare] > 0.7F && cell.printed[bare] - cell.printed[full] > 0.15F)
                    return true;
        return false;
    }

    /// Adds the lines of each square that are wrong by themselves, or all of them where none is.
    void addLines(const std::vector<std::pair<Area, Bounds>>& wrong, Mismatch& mismatch) const {
        std::vector<Area> lines;
        for (const auto& square : wrong) {
            std::vector<Area> own;
            for (int y = square.first.top; y < square.first.bottom; ++y)
                own.push_back({square.first.left, y, square.first.right, y + 1});
            const auto isRight = [&](Area line) {
                const Tone printed = printedIn(line);
                return square.second.hold(printed) || strongest(printed) + strongest(givenIn(line)) == 0;
            };
            if (!std::ranges::all_of(own, isRight))
                std::erase_if(own, isRight);
            lines.insert(lines.end(), own.begin(), own.end());
        }
        std::ranges::stable_sort(lines, {}, &Area::top);
        for (const Area& line : lines)
            mismatch.add(line.left, line.right, line.top);
    }

    const Overlay& overlay_;
    int side_;
    Area grid_;
    std::vector<Cell> cells_;
};

} // namespace

bool Overlay::isBlank(int y) const {
    return isWhiteRow(print, y) && isWhiteRow(picture, y - shift.y);
}

void Mismatch::add(int left, int right, int y) {
    if (lines.empty() || lines.back().y != y)
        lines.push_back({y, left});
    pixels += right - left;
    area = area.united({left, y, right, y + 1});
}

PixelMismatch pixelMismatch(const Overlay& overlay) {
    const auto near = [](int a, int b) { return std::abs(a - b) <= 2; };
    const auto isPure = [](std::uint8_t level) { return level == 0 || level == 255; };
    const bool mono = overlay.print.depth() == Depth::Mono;
    PixelMismatch mismatch;
    for (int y = 0; y < overlay.print.height(); ++y) {
        CancelScope::check();
        for (int x = overlay.isBlank(y) ? overlay.print.width() : 0; x < overlay.print.width(); ++x) {
            const Rgb given = overlay.wanted(x, y);
            const Rgb printed = overlay.print.pixel(x, y);
            const bool wrong = given != printed && !(near(given.red, printed.red) && near(given.green, printed.green) &&
                                                     near(given.blue, printed.blue));
            if (wrong)
                mismatch.add(x, x + 1, y);
            if (given == white)
                continue;
            const auto count = [wrong](PixelMismatch::Share& share) {
                share = {share.all + 1, share.wrong + (wrong ? 1 : 0)};
            };
            count(mismatch.inked);
            mismatch.coloured = mismatch.coloured || given.red != given.green || given.red != given.blue;
            if (mono ? given != black : !(isPure(given.red) && isPure(given.green) && isPure(given.blue)))
                count(mismatch.shades);
        }
    }
    return mismatch;
}

Mismatch toneMismatch(const Overlay& overlay, int side) {
    return ToneComparer(overlay, side).run();
}

} // namespace pcl
