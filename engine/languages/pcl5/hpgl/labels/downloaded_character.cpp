#include "engine/languages/pcl5/hpgl/labels/downloaded_character.h"

#include "engine/base/limits.h"

namespace pcl::pcl5::hpgl {
namespace {

constexpr int liftsPen = -128;
constexpr int farthestOnGrid = 127;
constexpr double capitalOnGrid = 32;

bool acceptsGridPoints(const Plot& plot) {
    for (std::size_t index = 1; index < plot.count(); ++index) {
        if (plot.whole(index) == liftsPen)
            continue;
        if (index + 1 == plot.count()) {
            plot.reject({"The last Y", "is missing"});
            return false;
        }
        for (const std::size_t coordinate : {index, index + 1})
            if (!plot.accepts(coordinate, -farthestOnGrid, farthestOnGrid))
                return false;
        ++index;
    }
    return true;
}

} // namespace

void downloadCharacter(Plot& plot) {
    auto& characters = plot.plotter.downloadedCharacters;
    if (!plot.accepts(0, '!', '~') || !acceptsGridPoints(plot))
        return;
    const auto code = static_cast<std::uint8_t>(plot.whole(0));
    const Bytes instruction = plot.machine.data(plot.machine.command());
    if (plot.count() == 0)
        characters = {};
    else if (plot.count() == 1)
        characters.set(code, nullptr);
    else if (instruction.size() <= limits::plotCharacterBytes)
        characters.put(code, instruction);
    else
        plot.machine.report(ProblemId::LimitExceeded,
                            "DL is skipped: it is past the limit of {} bytes for a character.",
                            limits::plotCharacterBytes);
}

Figure downloadedStrokes(Bytes instruction) {
    const std::vector<HpglNumber> numbers = parseHpgl(instruction, 0).numbers;
    Figure strokes(1);
    for (std::size_t index = 1; index + 1 < numbers.size(); ++index) {
        if (roundToInt(numbers[index].value) == liftsPen) {
            strokes.emplace_back();
        } else {
            strokes.back().points.push_back(Point{numbers[index].value, numbers[index + 1].value} *
                                            (1 / capitalOnGrid));
            ++index;
        }
    }
    std::erase_if(strokes, [](const Polyline& stroke) { return stroke.points.size() < 2; });
    return strokes;
}

} // namespace pcl::pcl5::hpgl
