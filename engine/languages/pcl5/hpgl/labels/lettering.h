#pragma once

#include "engine/languages/pcl5/hpgl/plot.h"

namespace pcl::pcl5::hpgl {

struct Letter {
    Point origin;
    double width = 0;   ///< With the gap that follows it.
    double advance = 0; ///< From it to the next along the label's path.
    char32_t character = 0;
    const Figure* strokes = nullptr;
    double inset = 0; ///< The room left of the strokes that proportional spacing takes away.
    std::optional<Character> outline;
    Bytes download; ///< The `DL` instruction that defines it.

    bool blank() const { return !outline && strokes == nullptr && download.empty(); }
};

/// The selected font at its size, direction and slant. Its lengths lie along and across the baseline, and are
/// negative where the size mirrors the label.
class Lettering {
public:
    explicit Lettering(const Plot& plot);

    /// A space for a code that the font lacks.
    Letter letter(std::uint32_t code) const;

    /// Turns a step along and across the baseline into plotter units.
    Point toPlot(Point step) const { return baseline_.vector(step); }
    Point fromPlot(Point step) const { return baseline_.source(step); }

    double space() const { return space_; }
    double capHeight() const { return em_.y * (font_ ? 0.72 : 2.0 / 3); }
    double lineHeight() const { return em_.y * (font_ ? 1.2 : 4.0 / 3); }
    double pointSize() const { return em_.y; }
    /// The cell of a character in a label that runs up or down.
    Point verticalCell() const { return font_ ? Point{em_.x, 0.9 * em_.y} : Point{1.5 * space_, em_.y}; }

    /// Labels can be read on the page, whatever they are drawn with. The symbols at a line's points are no words.
    enum class Use : std::uint8_t { Label, Symbols };
    void draw(const std::vector<Letter>& letters, Use use) const;
    /// Draws strokes in the units of the stick font, whichever font is selected.
    void drawStrokes(const Figure& strokes, Point origin) const;

private:
    void chooseFont();
    bool isDownloaded() const;
    Figure strokesOf(const Letter& letter) const;
    Affine placement(Point origin, Point size) const;
    void markStickStrokes(Figure strokes) const;
    Affine emToSheet() const;
    PlacedGlyph placed(const Letter& letter) const;
    void transcribe(const std::vector<Letter>& letters) const;
    bool drawAsText(const std::vector<Letter>& letters) const;
    void drawOutline(const Letter& letter) const;

    const Plot& plot_;
    const LabelSettings& settings_;
    const FontRequest& request_;
    std::optional<Font> font_; ///< None for the stick font.
    SymbolSetPtr symbolSet_;
    Affine baseline_;
    Point em_;
    double space_ = 0;
    double stickWidth_ = 0;
};

} // namespace pcl::pcl5::hpgl
