#pragma once

#include "engine/base/shared_map.h"

namespace pcl {

/// What a printer holds by ID: fonts, symbol sets, patterns or macros. A value says whether it is `permanent`, and may
/// count its `bytes()`. The permanent ones are also kept apart, so that a reset costs the same however many there are.
template <typename Value, typename Key = std::uint16_t>
class Downloads {
public:
    const Value* find(Key key) const { return all_.values.find(key); }
    std::size_t size() const { return all_.count; }
    bool empty() const { return size() == 0; }
    std::size_t bytes() const { return all_.bytes; }
    /// What `bytes()` would be after `put`.
    std::size_t bytesWith(Key key, const Value& value) const { return bytes() - bytesOf(find(key)) + bytesOf(&value); }

    /// Calls `visit(key, value)` in the order of the keys.
    template <typename Visit>
    void forEach(const Visit& visit) const {
        all_.values.forEach(visit);
    }

    void put(Key key, Value value) {
        const auto stored = std::make_shared<const Value>(std::move(value));
        all_.set(key, stored);
        permanent_.set(key, stored->permanent ? stored : nullptr);
    }

    void setPermanent(Key key, bool permanent) {
        if (const Value* found = find(key)) {
            Value changed = *found;
            changed.permanent = permanent;
            put(key, std::move(changed));
        }
    }

    void remove(Key key) {
        all_.set(key, nullptr);
        permanent_.set(key, nullptr);
    }
    void removeTemporary() { all_ = permanent_; }
    void removeAll() { all_ = permanent_ = {}; }

private:
    static std::size_t bytesOf([[maybe_unused]] const Value* value) {
        if constexpr (requires { value->bytes(); })
            return value == nullptr ? 0 : value->bytes();
        else
            return 0;
    }

    struct Shelf {
        void set(Key key, std::shared_ptr<const Value> value) {
            const Value* old = values.find(key);
            if (old == value.get())
                return;
            count = count - (old == nullptr ? 0 : 1) + (value ? 1 : 0);
            bytes = bytes - bytesOf(old) + bytesOf(value.get());
            values.set(key, std::move(value));
        }

        SharedMap<Value, Key> values;
        std::size_t count = 0;
        std::size_t bytes = 0;
    };

    Shelf all_;
    Shelf permanent_;
};

} // namespace pcl
