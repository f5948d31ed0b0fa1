#include "engine/font/glyph_cache.h"

#include <atomic>
#include <bit>
#include <mutex>
#include <unordered_map>
#include <utility>

namespace pcl {
namespace {

struct GlyphKeyHash {
    std::size_t operator()(const GlyphKey& key) const noexcept {
        constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
        std::uint64_t hash = key.owner;
        for (const std::uint64_t part :
             {std::uint64_t{key.glyph} * 4 + key.turns, std::bit_cast<std::uint64_t>(key.emWidth),
              std::bit_cast<std::uint64_t>(key.emHeight)})
            hash = std::rotl(hash * goldenRatio, 29) ^ part;
        return hash;
    }
};

/// When the young generation is full it becomes the old one, so what is still in use survives.
struct GlyphCache {
    struct Generation {
        std::unordered_map<GlyphKey, GlyphImagePtr, GlyphKeyHash> images;
        std::size_t bytes = 0;
    };

    void add(const GlyphKey& key, const GlyphImagePtr& image) {
        constexpr std::size_t entryBytes = 200;
        const std::size_t bytes = entryBytes + (image ? image->mask.bytes().size() : 0);
        if (young.bytes + bytes > glyphCacheLimit / 2)
            old = std::exchange(young, {});
        if (young.images.emplace(key, image).second)
            young.bytes += bytes;
    }

    std::mutex mutex;
    Generation young;
    Generation old;
};

GlyphCache& glyphCache() {
    static GlyphCache cache;
    return cache;
}

} // namespace

std::uint64_t newGlyphOwner() {
    static std::atomic<std::uint64_t> last;
    return ++last;
}

GlyphImagePtr cachedGlyph(const GlyphKey& key, const std::function<GlyphImagePtr()>& draw) {
    GlyphCache& cache = glyphCache();
    std::unique_lock lock(cache.mutex);
    if (const auto young = cache.young.images.find(key); young != cache.young.images.end())
        return young->second;
    GlyphImagePtr image;
    if (const auto old = cache.old.images.find(key); old != cache.old.images.end()) {
        image = old->second;
    } else {
        lock.unlock();
        image = draw();
        lock.lock();
    }
    cache.add(key, image);
    return image;
}

std::size_t glyphCacheBytes() {
    GlyphCache& cache = glyphCache();
    const std::lock_guard lock(cache.mutex);
    return cache.young.bytes + cache.old.bytes;
}

} // namespace pcl
