#pragma once

#include <array>
#include <cstdint>
#include <memory>

namespace pcl {

/// A map from numbers to immutable values. Copies share their nodes, so a copy costs one pointer and a change
/// costs a small node for each four bits of the key, however large the map is. No key is negative.
template <typename Value, typename Key = std::uint16_t>
class SharedMap {
public:
    using Pointer = std::shared_ptr<const Value>;

    const Value* find(Key key) const {
        const void* node = root_.get();
        for (int shift = topShift; node && shift >= 0; shift -= bitsPerLevel)
            node = childrenOf(node)[(key >> shift) % fanOut].get();
        return static_cast<const Value*>(node);
    }

    /// A null value removes the key.
    void set(Key key, Pointer value) { root_ = replaced(root_, topShift, key, std::move(value)); }
    void put(Key key, Value value) { set(key, std::make_shared<const Value>(std::move(value))); }

    /// Calls `visit(key, value)` in the order of the keys.
    template <typename Visit>
    void forEach(const Visit& visit) const {
        if (root_)
            walk(root_.get(), topShift, 0, visit);
    }

private:
    static constexpr int bitsPerLevel = 4;
    static constexpr int fanOut = 1 << bitsPerLevel;
    static constexpr int topShift = 8 * sizeof(Key) - bitsPerLevel;
    using Link = std::shared_ptr<const void>; ///< To a Node, or from the last level to a Value.
    using Node = std::array<Link, fanOut>;

    static const Node& childrenOf(const void* node) { return *static_cast<const Node*>(node); }

    static Link replaced(const Link& link, int shift, Key key, Link value) {
        if (shift < 0)
            return value;
        Node node = link ? childrenOf(link.get()) : Node{};
        Link& child = node[(key >> shift) % fanOut];
        child = replaced(child, shift - bitsPerLevel, key, std::move(value));
        return node == Node{} ? nullptr : std::make_shared<const Node>(std::move(node));
    }

    template <typename Visit>
    static void walk(const void* node, int shift, std::uint32_t prefix, const Visit& visit) {
        for (std::uint32_t digit = 0; digit < fanOut; ++digit) {
            const void* child = childrenOf(node)[digit].get();
            if (child && shift == 0)
                visit(static_cast<Key>(prefix | digit), *static_cast<const Value*>(child));
            else if (child)
                walk(child, shift - bitsPerLevel, prefix | digit << shift, visit);
        }
    }

    Link root_;
};

} // namespace pcl
