#pragma once

#include <algorithm>
#include <list>

namespace pcl::ui {

/// Keeps the values that were used last, within a budget of bytes. The newest is kept whatever it costs.
template <typename Key, typename Value>
class BudgetCache {
public:
    explicit BudgetCache(std::size_t budget) : budget_(budget) {}

    const Value* find(const Key& key) {
        const auto found = std::ranges::find(entries_, key, &Entry::key);
        if (found == entries_.end())
            return nullptr;
        entries_.splice(entries_.begin(), entries_, found);
        return &found->value;
    }

    void insert(const Key& key, Value value, std::size_t bytes) {
        if (find(key) != nullptr)
            return;
        entries_.push_front({key, std::move(value), bytes});
        bytes_ += bytes;
        while (entries_.size() > mostEntries || (bytes_ > budget_ && entries_.size() > 1)) {
            bytes_ -= entries_.back().bytes;
            entries_.pop_back();
        }
    }

    void clear() {
        entries_.clear();
        bytes_ = 0;
    }

private:
    static constexpr std::size_t mostEntries = 64;
    struct Entry {
        Key key;
        Value value;
        std::size_t bytes = 0;
    };
    std::list<Entry> entries_;
    std::size_t budget_;
    std::size_t bytes_ = 0;
};

} // namespace pcl::ui
