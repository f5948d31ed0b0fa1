#include "engine/analyse/comparison/darkness.h"

#include "engine/base/cancelling.h"

namespace pcl {

Darkness::Darkness(const Bitmap& picture)
    : levels_(static_cast<std::size_t>(picture.width()) * picture.height()), rows_(picture.height()),
      columns_(picture.width()), spans_(picture.height()) {
    const bool mono = picture.depth() == Depth::Mono;
    for (int y = 0; y < picture.height(); ++y) {
        CancelScope::check();
        const std::uint8_t* pixels = picture.row(y);
        if (allBytesAre({pixels, picture.stride()}, mono ? 0 : 255))
            continue;
        std::uint8_t* levels = &levels_[static_cast<std::size_t>(y) * picture.width()];
        auto& [left, right] = spans_[y];
        for (int x = 0; x < picture.width(); ++x) {
            const int level =
                mono ? (bitAt(pixels, x) ? 255 : 0) : (767 - pixels[x * 3] - pixels[x * 3 + 1] - pixels[x * 3 + 2]) / 3;
            if (level == 0)
                continue;
            levels[x] = static_cast<std::uint8_t>(level);
            rows_[y] += static_cast<float>(level);
            columns_[x] += static_cast<float>(level);
            left = right == 0 ? x : left;
            right = x + 1;
        }
        inked_ = inked_.united({left, y, right, y + 1});
    }
}

std::uint64_t Darkness::overlap(const Darkness& other, int x, int y) const {
    const Area both = inked_.intersected(other.inked_.moved(x, y));
    std::uint64_t sum = 0;
    for (int line = both.top; line < both.bottom; ++line) {
        CancelScope::check();
        const std::uint8_t* own = row(line);
        const std::uint8_t* others = other.row(line - y);
        const int end = std::min(spans_[line].second, other.spans_[line - y].second + x);
        for (int at = std::max(spans_[line].first, other.spans_[line - y].first + x); at < end; ++at)
            sum += static_cast<unsigned>(own[at] * others[at - x]);
    }
    return sum;
}

} // namespace pcl
