#pragma once

#include <array>
#include <cstdint>
#include <memory>

namespace pcl {

/// A map from 16-bit keys to immutable values. Copies share their nodes, so a copy costs one pointer and a change
/// costs four small nodes, however large the map is.
template <typename Value>
class SharedMap {
public:
    using Pointer = std::shared_ptr<const Value>;

    bool empty() const { return !root_; }

    const Value* find(std::uint16_t key) const {
        const void* node = root_.get();
        for (int shift = topShift; node && shift >= 0; shift -= bitsPerLevel)
            node = childrenOf(node)[(key >> shift) % fanOut].get();
        return static_cast<const Value*>(node);
    }

    /// A null value removes the key.
    void set(std::uint16_t key, Pointer value) { root_ = replaced(root_, topShift, key, std::move(value)); }

    /// Calls `visit(key, value)` in the order of the keys. `visit` may change the map.
    template <typename Visit>
    void forEach(const Visit& visit) const {
        const Link root = root_;
        if (root)
            walk(root.get(), topShift, 0, visit);
    }

private:
    static constexpr int bitsPerLevel = 4;
    static constexpr int fanOut = 1 << bitsPerLevel;
    static constexpr int topShift = 16 - bitsPerLevel;
    using Link = std::shared_ptr<const void>; ///< To a Node, or from the last level to a Value.
    using Node = std::array<Link, fanOut>;

    static const Node& childrenOf(const void* node) { return *static_cast<const Node*>(node); }

    static Link replaced(const Link& link, int shift, std::uint16_t key, Link value) {
        if (shift < 0)
            return value;
        Node node = link ? childrenOf(link.get()) : Node{};
        Link& child = node[(key >> shift) % fanOut];
        child = replaced(child, shift - bitsPerLevel, key, std::move(value));
        return node == Node{} ? nullptr : std::make_shared<const Node>(std::move(node));
    }

    template <typename Visit>
    static void walk(const void* node, int shift, int prefix, const Visit& visit) {
        for (int digit = 0; digit < fanOut; ++digit) {
            const void* child = childrenOf(node)[digit].get();
            if (child && shift == 0)
                visit(static_cast<std::uint16_t>(prefix | digit), *static_cast<const Value*>(child));
            else if (child)
                walk(child, shift - bitsPerLevel, prefix | digit << shift, visit);
        }
    }

    Link root_;
};

} // namespace pcl
