#pragma once

#include "engine/base/shared.h"
#include "engine/base/shared_map.h"
#include "engine/font/font.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"
#include "engine/page/paint/pattern.h"

#include <map>

/// HP-GL/2. Unless a comment says otherwise, points are in plotter units, with Y running up.
namespace pcl::pcl5::hpgl {

constexpr double unitsPerInch = 1016;
constexpr double unitsPerMillimetre = 40;

struct Corners {
    Point first;
    Point second;

    Point size() const { return second - first; }
};

/// What PCL has set, on the logical page in 1/7200 inch. A length of 0 is the default.
struct PictureFrame {
    std::optional<Point> anchor;
    Point size;
    Point plotSize;
    std::optional<Corners> plotterPoints; ///< A pen plotter's own P1 and P2, which lie inside its limits.
    Point lowerLeft;                      ///< Its coordinates, on a plotter whose origin is elsewhere.
};

struct Scaling {
    enum class Type : std::uint8_t { Anisotropic, Isotropic, PointFactor };

    Type type = Type::Anisotropic;
    Corners user;          ///< For point and factor, the second is the factors.
    Point spare{0.5, 0.5}; ///< The share of unused room that lies left and below.
};

/// A line that the next instruction may go on with.
struct Trail {
    Point start;
    Point second;
    Point lastButOne;
};

struct Pen {
    Point position;
    Point carriageReturn;
    bool down = false;
    bool resting = false; ///< It has come down, and has drawn nothing yet.
    int number = 1;
    std::optional<Trail> trail;
    double dashPhase = 0; ///< The share of the line pattern that has been used.
};

struct PenWidths {
    bool relative = false; ///< In per cent of P1 to P2, and not in millimetres.
    double common = 0.35;
    Shared<std::map<int, double>> ofPen;
};

enum class LineEnd : std::uint8_t { Butt = 1, Square, Triangular, Round };
enum class LineJoin : std::uint8_t { Mitred = 1, MitredOrBevelled, Triangular, Round, Bevelled, None };

struct LineShape {
    LineEnd end = LineEnd::Butt;
    LineJoin join = LineJoin::Mitred;
    double mitreLimit = 5;
};

struct LineType {
    /// What `LT99` brings back, if the pen is still there.
    struct Previous {
        int number = 0;
        double dashPhase = 0;
        Point position;
    };

    std::optional<int> number; ///< Solid without one. Below 0, it adapts to each line.
    double length = 4;
    bool inMillimetres = false;
    std::optional<Previous> previous;
    Shared<std::map<int, std::vector<double>>> userDefined;
};

/// What areas or lines are filled with.
struct Screen {
    enum class Kind : std::uint8_t { Solid, Hatching, CrossHatching, Shading, Raster, PclHatch, PclPattern };
    /// Each kind remembers its own.
    struct Options {
        double first = 0;
        double second = 0;
    };

    Kind kind = Kind::Solid;
    std::array<Options, 7> optionsOfKind{{{}, {}, {}, {50}, {1}, {1}, {}}};

    Options& options() { return optionsOfKind[static_cast<std::size_t>(kind)]; }
    const Options& options() const { return optionsOfKind[static_cast<std::size_t>(kind)]; }
};

constexpr int stickTypeface = 48;

struct LabelFont {
    FontRequest request{.pitch = 9, .height = 11.5, .family = stickTypeface};
    std::optional<int> id;
};

struct LabelSettings {
    enum class Fill : std::uint8_t { SolidEdged, Edged, Screened, ScreenedEdged };

    std::array<LabelFont, 2> fonts; ///< Standard and alternate.
    bool alternate = false;
    bool bitmapFonts = false;
    std::optional<Point> size; ///< Of a capital: in centimetres, or per cent of P1 to P2.
    bool relativeSize = false;
    Point direction{1, 0};
    bool relativeDirection = false;
    double slant = 0;
    Point extraSpace;
    int origin = 1;
    int path = 0; ///< Quarter turns clockwise.
    bool reversedLineFeed = false;
    Fill fill = Fill::SolidEdged;
    std::optional<int> edgePen;
    LabelSyntax syntax;
    int row = 0; ///< The high byte of 8-bit characters.
    bool printsTerminator = false;
    bool printsControls = false;
    Bytes buffered; ///< In the job.
};

struct Vertex {
    enum class Kind : std::uint8_t { Start, PenUp, PenDown };

    Point at;
    Kind kind = Kind::Start;
};

struct PolygonBuffer {
    Shared<std::vector<Vertex>> vertices;
    bool recording = false;
    bool justClosed = false; ///< The next point starts a subpolygon, even with the pen down.
    Point penBefore;
    std::optional<Point> openedAt; ///< The first point of the subpolygon, if one is open.
};

/// All that `DF` restores.
struct Attributes {
    bool relative = false;
    std::optional<Scaling> scaling;
    std::optional<Corners> window;
    bool windowInUserUnits = false;
    Point anchorCorner;
    LineShape lineShape;
    LineType lineType;
    Screen fill;
    Screen lineScreen;
    std::array<PatternPtr, 8> rasterFills;
    bool whiteIsTransparent = true;
    std::uint8_t symbol = 0;
    LabelSettings labels;
    PolygonBuffer polygon;
    bool chordIsDeviation = false;
    Point ticks{0.5, 0.5}; ///< Their positive and negative parts, in per cent of P1 to P2.
};

struct Plotter : Attributes {
    PictureFrame frame;
    bool standalone = false;              ///< It is a plotter with a sheet of its own, and not a part of a PCL page.
    int turns = 0;                        ///< Counter-clockwise.
    std::optional<Corners> scalingPoints; ///< P1 and P2, unless they are the default.
    Pen pen;
    PenWidths widths;
    /// Each is its `DL` instruction in the job, so that checkpoints stay small.
    SharedMap<Bytes, std::uint8_t> downloadedCharacters;
};

} // namespace pcl::pcl5::hpgl
