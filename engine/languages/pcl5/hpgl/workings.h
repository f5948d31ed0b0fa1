#pragma once

#include "engine/languages/pcl5/hpgl/plot_space.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"
#include "engine/page/recorder.h"

#include <unordered_map>

namespace pcl::pcl5::hpgl {

/// What an instruction leaves for the next ones, to save them time. It is no part of the printer's state: without it,
/// they would do just the same.
class Workings {
public:
    /// The coordinate systems for the instruction that has begun.
    const PlotSpace& space(const State& state, const PageRecorder& recorder);
    /// The instruction that has run has left them as they were.
    void keepSpace(const PageRecorder& recorder);
    void forgetSpace() { space_.reset(); }

    /// What an `RF` instruction has defined.
    struct RasterFill {
        std::size_t index = 0;
        PatternPtr pattern;
        bool manyPens = false; ///< The palette had more than two.
    };
    /// The latest, by their instructions' bytes.
    std::unordered_map<std::string_view, RasterFill> rasterFills;

    // Memory to use again.
    std::vector<HpglNumber> numbers;
    Points way;

private:
    struct Place {
        int page = 0;
        int depth = 0; ///< In macros.
        std::size_t step = 0;

        bool operator==(const Place&) const = default;
    };

    std::optional<PlotSpace> space_;
    Place keptFor_;
};

} // namespace pcl::pcl5::hpgl
