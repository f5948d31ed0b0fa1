#include "engine/font/resident/line_drawing.h"

#include <array>
#include <string_view>

namespace pcl {
namespace {

// A little over an em, so that Line Printer's 8.5 points still meet at 8 lines an inch.
constexpr double cellTop = -0.785;
constexpr double cellBottom = 0.285;
constexpr double cellMiddle = (cellTop + cellBottom) / 2;
constexpr double halfStroke = 0.03;
constexpr double doubleOffset = 0.08; ///< Of each stroke of a double line from the middle.
constexpr double overlap = 0.015;     ///< Closes the gap where a pitch is no whole number of pixels.

/// The characters with a single and with a double arm to the right, up, left and down.
constexpr std::array<std::array<std::u32string_view, 2>, 4> armsBySide{{
    {U"─┌└├┬┴┼╓╙╟╥╨╫╭╰", U"═╒╔╘╚╞╠╤╦╧╩╪╬"},
    {U"│└┘├┤┴┼╘╛╞╡╧╪╯╰", U"║╙╚╜╝╟╠╢╣╨╩╫╬"},
    {U"─┐┘┤┬┴┼╖╜╢╥╨╫╮╯", U"═╕╗╛╝╡╣╤╦╧╩╪╬"},
    {U"│┌┐├┤┬┼╒╕╞╡╤╪╭╮", U"║╓╔╖╗╟╠╢╣╥╦╫╬"},
}};

int strokesOfArm(char32_t character, int side) {
    for (int strokes = 1; strokes <= 2; ++strokes)
        if (armsBySide[side & 3][strokes - 1].find(character) != std::u32string_view::npos)
            return strokes;
    return 0;
}

/// Adds the strokes of one arm. They are laid out as if it pointed right, and then turned.
void addArm(std::vector<Box>& boxes, char32_t character, int side, double width) {
    const int strokes = strokesOfArm(character, side);
    const int above = strokesOfArm(character, side + 1);
    const int below = strokesOfArm(character, side + 3);
    const double length = side % 2 == 0 ? width / 2 + overlap : cellBottom - cellMiddle;
    const auto addStroke = [&](double start, double across) {
        const Frame frame{{width / 2, cellMiddle}, side};
        boxes.push_back(frame.toSheet(Box{start - halfStroke, across - halfStroke, length, across + halfStroke}));
    };
    if (strokes == 1) {
        const bool stopsAtNearStroke = above == 2 && below == 2 && strokesOfArm(character, side + 2) == 0;
        addStroke(stopsAtNearStroke ? doubleOffset : above == 2 || below == 2 ? -doubleOffset : 0, 0);
    } else if (strokes == 2) {
        addStroke(above == 2 ? doubleOffset : below == 2 ? -doubleOffset : 0, -doubleOffset);
        addStroke(below == 2 ? doubleOffset : above == 2 ? -doubleOffset : 0, doubleOffset);
    }
}

std::vector<Box> shadeOf(int quarters, double width) {
    constexpr int columns = 6;
    constexpr int rows = 12;
    const Point dot{width / columns, (cellBottom - cellTop) / rows};
    std::vector<Box> boxes;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            constexpr int order[2][2] = {{0, 2}, {3, 1}};
            if (order[row % 2][column % 2] < quarters)
                boxes.push_back(Box{0, 0, dot.x, dot.y}.moved(column * dot.x, cellTop + row * dot.y));
        }
    }
    return boxes;
}

} // namespace

std::vector<Box> lineDrawing(char32_t character, double width) {
    const double right = width + overlap;
    switch (character) {
    case U'█': return {{-overlap, cellTop, right, cellBottom}};
    case U'▀': return {{-overlap, cellTop, right, cellMiddle}};
    case U'▄': return {{-overlap, cellMiddle, right, cellBottom}};
    case U'▌': return {{-overlap, cellTop, width / 2, cellBottom}};
    case U'▐': return {{width / 2, cellTop, right, cellBottom}};
    case U'░': return shadeOf(1, width);
    case U'▒': return shadeOf(2, width);
    case U'▓': return shadeOf(3, width);
    default: break;
    }
    std::vector<Box> boxes;
    for (int side = 0; side < 4; ++side)
        addArm(boxes, character, side, width);
    return boxes;
}

std::optional<Box> mathPieceBox(char32_t character) {
    constexpr std::pair<std::u32string_view, Box> pieces[] = {
        {U"√", {0, -0.885, 0.74, 0}},         {U"‾", {0, -0.885, 0.73, -0.84}},   {U"⎯", {0, -0.33, 0.73, -0.27}},
        {U"⎡⎣", {0.33, -0.885, 0.72, 0.195}}, {U"⎤⎦", {0, -0.885, 0.39, 0.195}},  {U"⎢", {0.33, -0.85, 0.39, 0.16}},
        {U"⎧⎩⎬", {0.31, -0.85, 0.62, 0.16}},  {U"⎫⎭⎨", {0.1, -0.85, 0.41, 0.16}}, {U"⎪", {0.31, -0.85, 0.41, 0.16}},
        {U"⎷", {0.09, -0.885, 0.39, 0.2}},    {U"∫", {0.3, -0.766, 0.7, 0.227}}};
    for (const auto& [characters, box] : pieces)
        if (characters.find(character) != std::u32string_view::npos)
            return box;
    return std::nullopt;
}

} // namespace pcl
