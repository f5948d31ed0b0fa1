#pragma once

#include "engine/analyse/reading/page_text.h"

namespace pcl {

/// A glyph with ink, in the coordinates of its flow: X runs along the lines, and Y from each line to the next.
struct Glyph {
    char32_t character = 0; ///< Always printable.
    StepIndex step = 0;
    std::uint32_t order = 0; ///< In which the job printed it.
    bool afterSpace = false; ///< The job sent a space just before it.
    double x = 0;
    double y = 0;
    double width = 0;
    double em = 0;   ///< Along the line.
    double size = 0; ///< The em across it.

    double right() const { return x + width; }
    double middle() const { return x + width / 2; }
};

/// From left to right.
using GlyphLine = std::vector<Glyph>;

/// All the text that reads in one direction.
struct Flow {
    Point direction;
    std::vector<Glyph> glyphs;
};

inline Point toFlow(Point sheet, Point direction) {
    return {sheet.x * direction.x + sheet.y * direction.y, sheet.y * direction.x - sheet.x * direction.y};
}

inline Point fromFlow(Point local, Point direction) {
    return toFlow(local, {direction.x, -direction.y});
}

/// What the steps from `first` to `last` print on the sheet, the largest flow first.
std::vector<Flow> flowsOf(const Page& page, StepIndex first, StepIndex last);

} // namespace pcl
