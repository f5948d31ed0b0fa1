#include "ui/page/resample.h"

#include "engine/base/cancelling.h"

#include <array>
#include <atomic>
#include <cstring>
#include <future>
#include <thread>
#include <utility>

namespace pcl::ui {
namespace {

constexpr int weightBits = 8;

constexpr auto bytesOfBits = [] {
    std::array<std::array<std::uint8_t, 8>, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte)
        for (unsigned bit = 0; bit < 8; ++bit)
            table[byte][bit] = (byte << bit & 0x80U) != 0 ? 0 : 255;
    return table;
}();

/// The weights of a bell-shaped filter along one axis, for the pixels from `begin` up to `end`. Each pixel's add up to
/// one.
class BellFilter {
public:
    BellFilter(double scale, int begin, int end) : taps_(static_cast<int>(std::ceil(2 * radius / scale))) {
        for (int pixel = begin; pixel < end; ++pixel) {
            const double centre = (pixel + 0.5) / scale - 0.5;
            firsts_.push_back(floorToInt(centre - radius / scale) + 1);
            const auto height = [&](int tap) {
                const double away = std::min(1.0, std::abs(firsts_.back() + tap - centre) * scale / radius);
                return 1 - away * away * (3 - 2 * away);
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
    /// The first pixel that goes into the nth.
    int first(int nth) const { return firsts_[nth]; }
    const std::uint16_t* weights(int nth) const { return &weights_[static_cast<std::size_t>(nth) * taps_]; }

private:
    static constexpr double radius = 1.25; ///< In pixels of the result.

    int taps_;
    std::vector<int> firsts_;
    std::vector<std::uint16_t> weights_;
};

/// Sums count darkness rather than light, so that blank paper adds nothing and can be passed over.
void addDarkness(Bytes row, std::uint16_t weight, std::uint16_t* sums) {
    for (std::size_t at = 0; at < row.size(); ++at)
        sums[at] = static_cast<std::uint16_t>(sums[at] + static_cast<std::uint8_t>(~row[at]) * weight);
}

template <int channels>
void filterAcross(const std::uint16_t* sums, const BellFilter& filter, int width, std::uint8_t* into) {
    constexpr std::uint32_t half = 1U << (2 * weightBits - 1);
    for (int x = 0; x < width; ++x) {
        const std::uint16_t* pixels = sums + (filter.first(x) - filter.begin()) * channels;
        const std::uint16_t* weights = filter.weights(x);
        std::array<std::uint32_t, channels> darkness{};
        for (int tap = 0; tap < filter.taps(); ++tap)
            for (int channel = 0; channel < channels; ++channel)
                darkness[channel] += std::uint32_t{pixels[tap * channels + channel]} * weights[tap];
        for (int channel = 0; channel < 3; ++channel)
            *into++ = static_cast<std::uint8_t>(255 - ((darkness[channel % channels] + half) >> 2 * weightBits));
    }
}

/// Draws bands of the result: each row is filtered down the picture first, and then across.
class BandMaker {
public:
    BandMaker(PixelSource source, Area extent, double scale, Area area)
        : source_(std::move(source)), extent_(extent), scale_(scale), area_(area),
          across_(scale, area.left, area.right) {}

    void draw(int top, int bottom, Bitmap& result) {
        if (scale_ < 1) {
            reduce(top, bottom, result);
        } else if (source_({area_.left, top, area_.right, bottom}, pixels_)) {
            const Bitmap band = pixels_.converted(Depth::Rgb);
            std::ranges::copy(band.bytes(), result.row(top - area_.top));
        }
    }

private:
    void reduce(int top, int bottom, Bitmap& result) {
        const BellFilter down(scale_, top, bottom);
        const Area from = Area{across_.begin(), down.begin(), across_.end(), down.end()}.intersected(extent_);
        if (from.empty() || !source_(from, pixels_))
            return;
        const bool mono = pixels_.depth() == Depth::Mono;
        const int channels = mono ? 1 : 3;
        findInk();
        for (int y = top; y < bottom; ++y) {
            sums_.assign(static_cast<std::size_t>(across_.end() - across_.begin()) * channels, 0);
            bool inked = false;
            for (int tap = 0; tap < down.taps(); ++tap) {
                const int row = down.first(y - top) + tap - from.top;
                if (row < 0 || row >= from.height() || rows_[row].empty())
                    continue;
                addDarkness(rows_[row], down.weights(y - top)[tap], &sums_[(from.left - across_.begin()) * channels]);
                inked = true;
            }
            if (inked)
                (mono ? filterAcross<1> : filterAcross<3>)(sums_.data(), across_, area_.width(),
                                                           result.row(y - area_.top));
        }
    }

    void findInk() {
        const bool mono = pixels_.depth() == Depth::Mono;
        rows_.assign(pixels_.height(), {});
        greys_.resize(mono ? pixels_.bytes().size() * 8 : 0);
        for (int y = 0; y < pixels_.height(); ++y) {
            const Bytes row(pixels_.row(y), pixels_.stride());
            if (allBytesAre(row, mono ? 0x00 : 0xFF))
                continue;
            rows_[y] = row;
            if (!mono)
                continue;
            std::uint8_t* greys = &greys_[y * row.size() * 8];
            for (std::size_t at = 0; at < row.size(); ++at)
                std::memcpy(greys + at * 8, bytesOfBits[row[at]].data(), 8);
            rows_[y] = Bytes(greys, pixels_.width());
        }
    }

    PixelSource source_;
    Area extent_;
    double scale_;
    Area area_;
    BellFilter across_;
    Bitmap pixels_;
    Buffer greys_;            ///< A mono band at a byte a pixel.
    std::vector<Bytes> rows_; ///< Of the band, a byte a channel; empty where it is white.
    std::vector<std::uint16_t> sums_;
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
        const CancelScope scope([&progress] { return progress && !progress(0, 0); });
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
