#pragma once

#include "engine/render/renderer.h"

namespace pcl {

/// One thing that happened to a pixel.
struct PixelEvent {
    enum class Role : std::uint8_t {
        Drew,
        Supplied, ///< An earlier transfer whose byte a later delta row kept.
        Passed,   ///< It covers the pixel, but is transparent or clipped there.
    };

    Role role = Role::Drew;
    Moment moment;
    std::string what; ///< "Cyan, row 412", "rule", "text" or "HP-GL/2".
    Rgb source;
    Rgb texture;
    std::uint8_t operation = defaultOperation;
    Rgb before;
    Rgb after;
};

/// What happened to a pixel of the picture that `options` describe, in order, up to `options.until`.
std::vector<PixelEvent> pixelHistory(const Page& page, const RenderOptions& options, int x, int y);

} // namespace pcl
