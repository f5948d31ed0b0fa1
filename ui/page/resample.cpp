#include "ui/page/resample.h"

#include "engine/render/shrink.h"

#include <array>
#include <atomic>
#include <cstring>
#include <future>
#include <thread>
#include <utility>

namespace pcl::ui {
namespace {

constexpr int weightBits = 8;

/// The weights of a tent filter along one axis, for the pixels from `begin` up to `end`. Each pixel's add up to one.
class TentFilter {
public:
    TentFilter(double scale, int begin, int end) : taps_(static_cast<int>(std::ceil(2 / scale))) {
        for (int pixel = begin; pixel < end; ++pixel) {
            const double centre = (pixel + 0.5) / scale - 0.5;
            firsts_.push_back(floorToInt(centre - 1 / scale) + 1);
            const auto height = [&](int tap) {
                return std::max(0.0, 1 - std::abs(firsts_.back() + tap - centre) * scale);
            };
            double total = 0;
            for (int tap = 0; tap < taps_; ++tap)
                total += height(tap);
            double sum = 0;
            for (int tap = 0, given = 0; tap < taps_; ++tap) {
                sum += height(tap);
                weights_.push_back(static_cast<std::uint16_t>(roundToInt(sum / total * (1 << weightBits)) - given));
                given += weights_.back();
            }
        }
    }

    int taps() const { return taps_; }
    int begin() const { return firsts_.front(); }
    int end() const { return firsts_.back() + taps_; }
    /// The first pixel that goes into the nth, counted from `begin()`.
    int first(int nth) const { return firsts_[nth] - begin(); }
    const std::uint16_t* weights(int nth) const { return &weights_[static_cast<std::size_t>(nth) * taps_]; }

private:
    int taps_;
    std::vector<int> firsts_;
    std::vector<std::uint16_t> weights_;
};

void paste(const Bitmap& from, Bitmap& into, int left, int top) {
    for (int y = 0; y < from.height(); ++y)
        std::memcpy(into.row(top + y) + left * sizeof(Rgb), from.row(y), from.stride());
}

void filterRow(const Bitmap& from, const TentFilter& down, int nth, const TentFilter& across,
               std::span<std::uint16_t> sums, MutableBytes into) {
    std::ranges::fill(sums, 0);
    for (int tap = 0; tap < down.taps(); ++tap) {
        const std::uint8_t* row = from.row(down.first(nth) + tap);
        const std::uint16_t weight = down.weights(nth)[tap];
        for (std::size_t byte = 0; byte < sums.size(); ++byte)
            sums[byte] = static_cast<std::uint16_t>(sums[byte] + row[byte] * weight);
    }
    for (int x = 0; std::cmp_less(x * 3, into.size()); ++x) {
        const std::uint16_t* pixels = &sums[across.first(x) * 3];
        const std::uint16_t* weights = across.weights(x);
        std::array<std::uint32_t, 3> total{};
        for (int tap = 0; tap < across.taps(); ++tap) {
            for (int channel = 0; channel < 3; ++channel)
                total[channel] += std::uint32_t{pixels[tap * 3 + channel]} * weights[tap];
        }
        for (int channel = 0; channel < 3; ++channel)
            into[x * 3 + channel] =
                static_cast<std::uint8_t>((total[channel] + (1U << (2 * weightBits - 1))) >> 2 * weightBits);
    }
}

/// Draws bands of the result. Whole blocks of pixels are averaged first, which is quick, down to twice the scale.
class BandMaker {
public:
    BandMaker(PixelSource source, Area extent, double scale, Area area)
        : source_(std::move(source)), extent_(extent), area_(area), block_(std::max(1, roundToInt(0.5 / scale))),
          rest_(scale * block_), across_(rest_, area.left, area.right) {}

    void draw(int top, int bottom, Bitmap& result) {
        if (rest_ >= 1 && block_ == 1) {
            if (fetch({area_.left, top, area_.right, bottom}))
                paste(blocks_, result, 0, top - area_.top);
            return;
        }
        const TentFilter down(rest_, top, bottom);
        if (!fetch({across_.begin(), down.begin(), across_.end(), down.end()}))
            return;
        std::vector<std::uint16_t> sums(blocks_.stride());
        for (int y = top; y < bottom; ++y)
            filterRow(blocks_, down, y - top, across_, sums, {result.row(y - area_.top), result.stride()});
    }

private:
    bool fetch(Area blocks) {
        const Area pixels =
            Area{blocks.left * block_, blocks.top * block_, blocks.right * block_, blocks.bottom * block_}.intersected(
                extent_);
        if (pixels.empty() || !source_(pixels, pixels_))
            return false;
        blocks_.reset(blocks.width(), blocks.height(), Depth::Rgb);
        paste(block_ == 1 ? pixels_.converted(Depth::Rgb) : shrunk(pixels_, block_), blocks_,
              pixels.left / block_ - blocks.left, pixels.top / block_ - blocks.top);
        return true;
    }

    PixelSource source_;
    Area extent_;
    Area area_;
    int block_;
    double rest_;
    TentFilter across_;
    Bitmap pixels_;
    Bitmap blocks_;
};

} // namespace

Bitmap resampled(const std::function<PixelSource()>& makeSource, Area extent, double scale, Area area,
                 const Progress& progress) {
    if (area.empty())
        return {};
    constexpr int sourceRowsInBand = 256;
    const int band = std::max(8, roundToInt(sourceRowsInBand * scale));
    Bitmap result(area.width(), area.height(), Depth::Rgb);
    std::atomic<int> next = area.top;
    const auto work = [&] {
        BandMaker maker(makeSource(), extent, scale, area);
        for (int top = next.fetch_add(band); top < area.bottom; top = next.fetch_add(band)) {
            reportProgress(progress, top - area.top, area.height());
            maker.draw(top, std::min(top + band, area.bottom), result);
        }
    };
    const int threads = std::min({static_cast<int>(std::thread::hardware_concurrency()), area.height() / band / 2, 8});
    std::vector<std::future<void>> helpers;
    for (int helper = 1; helper < threads; ++helper)
        helpers.push_back(std::async(std::launch::async, work));
    work();
    for (auto& helper : helpers)
        helper.get();
    return result;
}

} // namespace pcl::ui
