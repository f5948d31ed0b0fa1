#pragma once

#include "engine/base/affine.h"
#include "engine/codec/methods.h"
#include "engine/font/face.h"
#include "engine/page/paint/pattern.h"
#include "engine/page/raster/raster_format.h"
#include "engine/page/step.h"

#include <variant>

namespace pcl {

constexpr std::uint8_t defaultOperation = 252;

/// The print model as it stood when a mark was made.
struct Paint {
    std::uint8_t operation = defaultOperation;
    bool sourceOpaque = false;
    bool patternOpaque = false;
    bool grey = false; ///< Monochrome print mode.
    Rgb foreground = black;
    PatternPtr pattern;      ///< Null for solid.
    Frame patternFrame;      ///< On the sheet.
    Shared<Palette> palette; ///< For a coloured pattern and for raster.
};

// Shapes are placed on the sheet as it is fed, in 1/7200 inch.

struct RuleShape {
    Box box;
    bool gridCentred = false;
};

struct RasterShape {
    std::uint32_t block = 0; ///< In `Page::blocks`.
};

struct PlacedGlyph {
    Point origin; ///< On the baseline.
    std::uint32_t glyph = 0;
    char32_t character = 0; ///< For searchable text, or 0.
    double advance = 0;
};

struct TextShape {
    FacePtr face;
    double emWidth = 0;
    double emHeight = 0;
    int turns = 0;
    int resolution = 0; ///< Of a bitmap font.
    std::vector<PlacedGlyph> glyphs;
    Point baseline{1, 0}; ///< Its direction before the turns, where the face has its glyphs at an angle.

    /// The direction in which it reads on the sheet.
    Point direction() const { return turned(baseline, turns); }
};

/// What some paths spell, as the strokes of a plotter's label do. It has no face, and is read but never drawn.
struct Transcript {
    TextShape text;
    StepIndex step = 0;
};

struct Stroke {
    enum class End : std::uint8_t { Butt, Round, Square, Triangle };
    enum class Join : std::uint8_t { Mitre, Round, Bevel };

    double width = 0; ///< A line is never drawn thinner than a pixel.
    End end = End::Butt;
    Join join = Join::Mitre;
    double mitreLimit = 5;
    /// A pen that is not round is a round one in the space that has these unit vectors. Neither is longer than 1.
    Point xAxis{1, 0};
    Point yAxis{0, 1};

    bool skewed() const { return xAxis != Point{1, 0} || yAxis != Point{0, 1}; }
    /// How far from its path it can draw.
    double reach() const { return width * std::max(mitreLimit, 2.0) / 2; }
};

/// Paths are drawn in strips of so many rows, counted from the sheet's top. Which gaps of one pixel are closed depends
/// on where a path is cut, so the cuts must not depend on the area that is asked for.
constexpr int pathStripRows = 32;

struct PathShape {
    Path path;                    ///< It has no curves.
    std::optional<Stroke> stroke; ///< Without one, the path is filled.
    bool evenOdd = false;
    bool gridCentred = false;
    Box window; ///< Nothing is drawn outside it.
};

using Shape = std::variant<RuleShape, RasterShape, TextShape, PathShape>;

/// Holds all that the shape can touch. A raster's bounds grow with its rows, so it has none here.
Box boundsOf(const Shape& shape);

/// One thing that a step put on the page. A page is kept as marks and not as pixels, so that it can be drawn at any
/// size and any moment, and a pixel can be traced to the commands that made it.
struct Mark {
    Shape shape;
    Paint paint;
    Box bounds;
    StepIndex step = 0;
    std::uint32_t clip = none; ///< In `Page::clips`.
    bool definesClip = false;  ///< It is drawn into a clip mask, not on the page.
};

/// The marks from `firstMark` up to `endMark`, or what they leave free, within the mask before.
struct ClipMask {
    std::uint32_t parent = none;
    std::uint32_t firstMark = 0;
    std::uint32_t endMark = 0;
    bool exclusive = false;
};

/// One plane of one row, as it was sent and as it decodes.
struct RowRecord {
    enum class Origin : std::uint8_t {
        Sent,
        Implied,   ///< Left out before the row ended, so it repeats its seed.
        Discarded, ///< Sent, but a printer does not use it.
        Dropped,   ///< Part of a row that End Raster cut short.
    };

    const std::uint8_t* pixels = nullptr; ///< The page owns them.
    Offset offset = 0;                    ///< Of its encoded bytes.
    std::uint32_t stored = 0;             ///< Bytes at `pixels`. The rest of the row is its fill.
    std::uint32_t encoded = 0;
    std::uint32_t decoded = 0; ///< The row's length in bytes.
    StepIndex step = 0;
    std::uint32_t block = 0;
    RowIndex seed = none; ///< The row that was its seed, unless that had been cleared.
    int strip = 0;
    std::uint16_t slot = 0;
    std::uint16_t shift = 0; ///< Bytes of X offset at the start of `pixels`.
    MethodId method = 0;     ///< That of the transfer.
    MethodId rowMethod = 0;  ///< That of its own bytes, which differs inside a block.
    std::uint8_t header = 0; ///< Encoded bytes before those in `rowMethod`.
    Origin origin = Origin::Sent;

    Bytes bytes() const { return {pixels, stored}; }
    /// The bytes that `rowMethod` decodes.
    Bytes payload(Bytes job) const { return slice(job.subspan(offset, encoded), header); }
};

/// The rows between a start and an end of raster mode.
struct RasterBlock {
    /// Rows that a Y offset or the end of raster filled with zeros.
    struct Fill {
        StepIndex step = 0;
        int firstStrip = 0;
        int endStrip = 0;
    };

    RasterFormatPtr format;
    Frame frame;          ///< Its top left corner, with rows along X.
    Point pixel;          ///< The size of a pixel of the lowest resolutions; its height is a strip's.
    double fillWidth = 0; ///< How far short rows are filled.
    double dataWidth = 0; ///< How far the longest row has other bytes than zeros.
    Box clip;             ///< On the sheet.
    std::optional<int> sourceWidth;
    std::optional<int> sourceHeight;
    bool scaled = false;
    bool darkBackground = false; ///< The scale algorithm.
    /// Its source width and height are stretched between whole pixels, so that images which touch leave no seam.
    bool stretched = false;
    /// For an image that is not turned by quarters: takes lengths along and across its rows to the sheet.
    std::optional<Affine> slant;
    int strips = 0;
    std::uint32_t mark = 0;
    RowIndex firstRow = 0;
    RowIndex endRow = 0;
    StepIndex firstStep = 0;
    StepIndex lastStep = 0;
    std::vector<Fill> fills;

    double pixelWidth(const Component& component) const {
        return pixel.x * format->xResolution / component.xResolution;
    }
    /// The place of some strips on the sheet, before clipping.
    Box stripBox(int first, int end, double width) const {
        const Box local{0, first * pixel.y, width, end * pixel.y};
        return slant ? slant->around(local) : frame.toSheet(local);
    }
};

} // namespace pcl
