#pragma once

#include "engine/languages/pcl5/printer/machine.h"

namespace pcl::pcl5 {

/// Sets characters at the cursor and moves it on. Those of one font and line make one mark.
class Typesetter {
public:
    explicit Typesetter(Machine& machine, Point magnification = {1, 1});

    void useFont(std::size_t slot);
    /// Whether the font takes the code as a character, rather than as a control code that does nothing.
    bool prints(std::uint32_t code) const { return isCharacterCode(range_, code); }
    double widthOf(std::string_view text) const;
    /// A code that the font has no character for is a space.
    void put(std::uint32_t code);
    /// Each byte is a code, and control codes are skipped.
    void putText(Bytes text);
    /// Makes the mark and moves the cursor. Call it last.
    void finish();

    bool cutOff() const { return !lost_.empty(); }

private:
    void begin();
    std::optional<Character> characterOf(std::uint32_t code) const;
    double advanceOf(std::uint32_t code, const std::optional<Character>& character) const;
    bool makeRoom(double advance);
    void reportLoss();
    void passOver(Bytes text);
    void place(std::uint32_t code, const std::optional<Character>& character, double x, double advance);

    Machine& machine_;
    State& state_;
    Point magnification_;
    std::size_t slot_;
    std::string lost_; ///< The first of the characters that did not fit.

    const Font* font_ = nullptr;
    CodeRange range_ = CodeRange::All;
    bool proportional_ = false;
    double emWidth_ = 0;
    double hmi_ = 0;
    double x_ = 0;
    double limit_ = 0;

    bool inked_ = false;
    double inkLeft_ = 0;
    double inkRight_ = 0;
    std::vector<PlacedGlyph> glyphs_; ///< Their origins are still on the logical page.
};

/// False, with a warning, where the printer has no fonts.
bool mayPrintText(Machine& machine);

} // namespace pcl::pcl5
