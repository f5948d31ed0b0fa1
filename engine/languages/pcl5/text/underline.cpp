#include "engine/languages/pcl5/text/underline.h"

#include "engine/languages/pcl5/model/print_model.h"
#include "engine/languages/pcl5/text/font_selection.h"

namespace pcl::pcl5 {

Paint textPaint(const State& state) {
    Paint paint = currentPaint(state);
    if (state.legacy.textColour && state.model.fill != FillType::White)
        paint.foreground = *state.legacy.textColour;
    return paint;
}

void underlineTo(Machine& machine, double x) {
    constexpr double fixedDepth = 5 * dot300;
    constexpr double thickness = 3 * dot300;
    State& state = machine.state;
    const Point from = state.cursor.position;
    if (!state.text.underline || x <= from.x || machine.rasterOnly())
        return;
    const int style = *state.text.underline;
    std::optional<double> floatingDepth;
    if (style >= 3)
        floatingDepth = fontOf(state, state.text.active).underlineDepth();
    for (int stroke = 0; stroke < (style == 2 || style == 4 ? 2 : 1); ++stroke) {
        const double top = from.y + floatingDepth.value_or(fixedDepth) + (stroke * 2 - 0.5) * thickness;
        const Box box = state.logicalFrame().toSheet(Box{from.x, top, x, top + thickness});
        if (machine.addMark(RuleShape{box}, textPaint(state)))
            machine.line.addUnderline(*machine.page(), state, floatingDepth);
    }
}

} // namespace pcl::pcl5
