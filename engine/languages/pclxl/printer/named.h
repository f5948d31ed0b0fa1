#pragma once

#include "engine/base/shared_map.h"

#include <algorithm>
#include <string>
#include <vector>

namespace pcl::xl {

/// Immutable values by name. Like the map that it is made of, it is cheap both to copy and to change.
template <typename Value>
class Named {
public:
    using Pointer = std::shared_ptr<const Value>;

    Pointer find(std::string_view name) const {
        if (const Bucket* bucket = buckets_.find(keyOf(name)))
            for (const Entry& entry : *bucket)
                if (entry.first == name)
                    return entry.second;
        return nullptr;
    }

    /// A null value removes the name.
    void set(const std::string& name, Pointer value) {
        const Bucket* old = buckets_.find(keyOf(name));
        Bucket bucket = old == nullptr ? Bucket{} : *old;
        size_ -= std::erase_if(bucket, [&](const Entry& entry) { return entry.first == name; });
        size_ += value ? 1 : 0;
        if (value)
            bucket.emplace_back(name, std::move(value));
        buckets_.put(keyOf(name), std::move(bucket));
    }

    std::size_t size() const { return size_; }

    using Entry = std::pair<std::string, Pointer>;
    /// In the order of their names.
    std::vector<Entry> entries() const {
        std::vector<Entry> all;
        buckets_.forEach(
            [&](auto /*key*/, const Bucket& bucket) { all.insert(all.end(), bucket.begin(), bucket.end()); });
        std::ranges::sort(all, {}, &Entry::first);
        return all;
    }

private:
    using Bucket = std::vector<Entry>;

    static std::uint8_t keyOf(std::string_view name) {
        return static_cast<std::uint8_t>(std::hash<std::string_view>{}(name));
    }

    SharedMap<Bucket, std::uint8_t> buckets_;
    std::size_t size_ = 0;
};

} // namespace pcl::xl
