#pragma once

#include "engine/page/page.h"

namespace pcl {

/// Stands for a glyph whose font does not say what it is.
constexpr char32_t unreadableCharacter = 0xFFFD;

/// Some characters of a `PageText`, from `begin` up to `end`.
struct TextRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool empty() const { return begin >= end; }
    bool operator==(const TextRange&) const = default;
};

/// The corners of a stretch of a line on the sheet, which may lie at any angle.
using Quad = std::array<Point, 4>;

/// The words of a page as a person would read them, with the place of each character.
///
/// A job has no words or lines, only glyphs at places, sent in any order. So these are worked out from the marks,
/// which makes them the same for every language.
class PageText {
public:
    /// One character. A gap between words is a space, and each line ends in a newline of no width.
    struct Letter {
        char32_t character = 0;
        StepIndex step = 0;
        Point origin;    ///< On the baseline.
        Point direction; ///< Of length 1.
        double width = 0;
        double size = 0;
    };

    PageText() = default;
    /// Reads what the steps from `first` to `last` print.
    explicit PageText(const Page& page, StepIndex first = 0, StepIndex last = none);

    const std::vector<Letter>& letters() const { return letters_; }
    TextRange all() const { return {0, letters_.size()}; }
    std::size_t unreadable() const { return std::ranges::count(letters_, unreadableCharacter, &Letter::character); }
    /// Without their newlines.
    std::vector<TextRange> lines() const;
    TextRange wordAround(std::size_t letter) const;

    /// It has no control characters but for `newline`.
    std::string utf8(TextRange range, char newline = '\n') const;
    /// One for each line that the range touches.
    std::vector<Quad> quads(TextRange range) const;
    Box bounds(TextRange range) const;

    /// The character that lies under a point of the sheet. The wide gaps of a table are no part of the text.
    std::optional<std::size_t> letterAt(Point point) const;
    /// The place between two characters that is nearest to a point of the sheet.
    std::size_t caretNear(Point point) const;

private:
    std::vector<Letter> letters_;
};

} // namespace pcl
