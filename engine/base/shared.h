#pragma once

#include <memory>

namespace pcl {

/// A value whose copies share their storage until one of them is changed, which keeps checkpoints small.
template <typename Value>
class Shared {
public:
    Shared() = default;
    explicit Shared(Value value) : value_(std::make_shared<Value>(std::move(value))) {}

    const Value& operator*() const {
        static const Value initial{};
        return value_ ? *value_ : initial;
    }
    const Value* operator->() const { return &**this; }

    Value& edit() {
        if (value_.use_count() != 1)
            value_ = std::make_shared<Value>(**this);
        return *value_;
    }

    /// Empties a container, and keeps its memory unless it is shared.
    void clear() {
        if (value_.use_count() == 1)
            value_->clear();
        else
            value_.reset();
    }

private:
    std::shared_ptr<Value> value_;
};

} // namespace pcl
