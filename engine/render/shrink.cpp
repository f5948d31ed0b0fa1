#include "engine/render/shrink.h"

#include <array>

namespace pcl {
namespace {

constexpr auto darknessOfBits = [] {
    std::array<std::array<float, 8>, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte)
        for (std::size_t bit = 0; bit < 8; ++bit)
            table[byte][bit] = (byte << bit & 0x80U) != 0 ? 255 : 0;
    return table;
}();

/// How much of the fine pixel `index` lies between two edges.
float overlap(int index, double from, double to) {
    return static_cast<float>(std::min(index + 1.0, to) - std::max<double>(index, from));
}

/// Sums count darkness rather than light, so that blank paper adds nothing and can be passed over.
bool addDarkness(const Bitmap& fine, int y, float weight, float* sums) {
    constexpr std::size_t stretch = 192;
    const bool mono = fine.depth() == Depth::Mono;
    bool added = false;
    for (std::size_t start = 0; start < fine.stride(); start += stretch) {
        const Bytes part = slice({fine.row(y), fine.stride()}, start, stretch);
        if (allBytesAre(part, mono ? 0x00 : 0xFF))
            continue;
        added = true;
        for (std::size_t at = 0; mono && at < part.size(); ++at)
            for (std::size_t bit = 0; bit < 8; ++bit)
                sums[(start + at) * 8 + bit] += weight * darknessOfBits[part[at]][bit];
        for (std::size_t at = 0; !mono && at < part.size(); ++at)
            sums[start + at] += weight * static_cast<float>(255 - part[at]);
    }
    return added;
}

template <int channels>
void reduceRow(const float* sums, Area fineArea, double ratio, Area area, std::uint8_t* row) {
    const auto share = static_cast<float>(1 / (ratio * ratio));
    for (int x = area.left; x < area.right; ++x, row += 3) {
        const double from = x * ratio - fineArea.left;
        const double to = std::min<double>(from + ratio, fineArea.width());
        std::array<float, channels> darkness{};
        for (int column = std::max(static_cast<int>(from), 0); column < to; ++column) {
            const float weight = overlap(column, from, to);
            for (int channel = 0; channel < channels; ++channel)
                darkness[channel] += weight * sums[column * channels + channel];
        }
        for (int channel = 0; channel < 3; ++channel)
            row[channel] = static_cast<std::uint8_t>(std::max(255.5F - darkness[channel % channels] * share, 0.0F));
    }
}

} // namespace

Area finerArea(Area area, double ratio) {
    return {floorToInt(area.left * ratio), floorToInt(area.top * ratio), -floorToInt(-area.right * ratio),
            -floorToInt(-area.bottom * ratio)};
}

void average(const Bitmap& fine, Area fineArea, double ratio, Area area, Bitmap& into, int intoTop) {
    const bool mono = fine.depth() == Depth::Mono;
    std::vector<float> sums(fine.stride() * (mono ? 8 : 1));
    for (int y = area.top; y < area.bottom; ++y) {
        const double from = y * ratio - fineArea.top;
        const double to = std::min<double>(from + ratio, fine.height());
        bool dark = false;
        for (int row = std::max(floorToInt(from), 0); row < to; ++row)
            dark = addDarkness(fine, row, overlap(row, from, to), sums.data()) || dark;
        if (!dark)
            continue;
        (mono ? reduceRow<1> : reduceRow<3>)(sums.data(), fineArea, ratio, area, into.row(y - intoTop));
        std::ranges::fill(sums, 0.0F);
    }
}

Bitmap shrunk(const Bitmap& picture, int factor) {
    Bitmap result((picture.width() + factor - 1) / factor, (picture.height() + factor - 1) / factor, Depth::Rgb);
    average(picture, picture.area(), factor, result.area(), result, 0);
    return result;
}

} // namespace pcl
