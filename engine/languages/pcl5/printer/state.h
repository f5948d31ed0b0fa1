#pragma once

#include "engine/base/downloads.h"
#include "engine/languages/pcl5/hpgl/plot_state.h"
#include "engine/languages/pcl5/legacy/legacy_state.h"
#include "engine/languages/pcl5/printer/dialect.h"
#include "engine/languages/pcl5/printer/paper.h"
#include "engine/languages/pcl5/syntax/lexer.h"
#include "engine/languages/pcl5/text/text_state.h"
#include "engine/page/job_ticket.h"
#include "engine/page/marks.h"

#include <map>

namespace pcl::pcl5 {

struct JobSettings {
    int copies = 1;
    int duplex = 0;
    Point registration;
    std::map<Op, int> options; ///< Settings that steer the mechanism and leave the picture as it is.
};

/// What HP's drivers say of the paper with Driver Configuration, in raster pixels.
struct PaperInPixels {
    Point size;
    std::optional<Point> overspray; ///< How far borderless raster starts outside the paper.
};

struct PageFormat {
    Paper paper;
    std::optional<Point> customSize;
    int orientation = 0;            ///< Quarter turns, counter-clockwise.
    std::optional<Box> logicalArea; ///< On the sheet, where the job has placed the logical page itself.
    bool borderless = false;
    PaperInPixels pixels;
    std::optional<std::pair<Offset, std::uint32_t>> unknownPaper; ///< The bytes that ask for a size that is not known.
};

/// Margins and spacing, on the logical page in the print direction.
struct Layout {
    int direction = 0; ///< Quarter turns on top of the orientation.
    double unit = dot300;
    double leftMargin = 0;
    double rightMargin = 0;
    double topMargin = 0;
    double textLength = 0;
    double vmi = inch / 6;
    std::optional<double> hmi; ///< Without one, the font's pitch holds.
    bool perforationSkip = true;

    /// The baseline of the first line.
    double homeY() const { return topMargin + 0.75 * vmi; }
};

struct Cursor {
    Point position;           ///< From the logical page's top left corner, in the print direction.
    bool floating = true;     ///< Not yet moved on this page, so it follows the top margin and line spacing.
    std::vector<Point> stack; ///< Positions on the sheet.
};

struct RasterSettings {
    RasterFormatPtr crd;
    Offset crdAt = 0;
    int xResolution = 75;
    int yResolution = 75;
    int presentation = 3;
    std::optional<int> sourceWidth;
    std::optional<int> sourceHeight;
    Point destination; ///< 0 keeps the proportions.
    bool darkBackground = false;
    bool scaled = false;
    int method = 0;
    int seedSource = 0;
    int xOffset = 0;
    std::optional<double> leftMargin; ///< Along the rows, from the logical page's edge.
};

/// Where raster mode stands.
struct RasterProgress {
    bool active = false;
    /// The mode goes on, with its seeds, but the next row starts a new block: it is not placed or read as the last.
    bool paused = false;
    int stripsBefore = 0;     ///< In the blocks before a pause.
    bool skipsPlanes = false; ///< A CCITT block has filled the first plane, and the others stay zero.
    int strip = 0;
    int slot = 0;
    Offset startedAt = 0;

    bool inMode() const { return active || paused; }
};

enum class FillType : std::uint8_t { Solid, White, Shade, Hatch, User };

struct PrintModel {
    std::uint8_t operation = defaultOperation;
    bool sourceOpaque = false;
    bool patternOpaque = false;
    bool gridCentred = false;
    Rgb foreground = black;
    FillType fill = FillType::Solid;
    std::uint32_t fillId = 0; ///< The pattern ID as it was when the current pattern was chosen.
    std::uint32_t patternId = 0;
    Point patternReference; ///< On the logical page, in its orientation.
    bool patternTurns = true;
    Point ruleSize;
};

struct ColourSettings {
    Shared<Palette> palette;
    std::array<double, 3> components{};
    int paletteId = 0;
    int controlId = 0;
    bool grey = false;
    std::size_t ditherMatrixBytes = 0;
};

/// What a macro call saves and restores.
struct Environment {
    Layout layout;
    RasterSettings raster;
    PrintModel model;
    ColourSettings colour;
    TextState text;
    LegacyState legacy;
    int macroId = 0;
};

struct StoredPattern {
    PatternPtr pattern;
    Offset definedAt = 0;
    bool permanent = false;

    std::size_t bytes() const { return pattern->pixels.size(); }
};

/// A macro is a stretch of the job, which is cut into commands again each time that it runs.
struct Macro {
    Lexer start;
    Offset end = 0;
    Offset definedAt = 0;
    bool permanent = false;
};

struct MacroStore {
    Downloads<Macro, int> defined;
    std::optional<Macro> defining;
    std::optional<int> overlay;
    std::uint64_t replayedBytes = 0; ///< In the whole job.
};

/// What is true of the page in the printer. An eject starts it afresh.
struct PageProgress {
    bool marked = false;
    std::uint64_t macroBytes = 0;
    std::uint64_t blockBytes = 0; ///< Decoded from block transfers.
    std::uint32_t clip = none;
    std::uint32_t clipCount = 0;
    int clipDepth = 0;
    bool definingClip = false;
    Offset clipDefinedAt = 0;
};

struct Feed {
    int sheet = 1;
    bool backSide = false;
    std::optional<Command> backSideLostTo; ///< What ended a sheet before its back was printed.
    int resetsSinceEject = 0;
};

/// All that a PCL 5 printer remembers. Each page's checkpoint holds a copy, so its large parts are shared.
struct State : Environment {
    Shared<JobTicket> pjl;
    const Dialect* dialect = &laserDialect();
    JobSettings job;
    PageFormat format;
    Cursor cursor;
    RasterProgress rasterMode;
    PlotState plot;
    FontStore fontStore;
    Downloads<StoredPattern, std::uint32_t> patterns;
    SharedMap<Shared<Palette>, int> storedPalettes;
    Shared<std::vector<Shared<Palette>>> paletteStack;
    MacroStore macros;
    Shared<std::map<std::string, int>> names; ///< Of macros and fonts, each with a number of its own from 0.
    PageProgress progress;
    Feed feed;
    bool sawCrd = false;

    Box sheetBox() const { return {0, 0, format.paper.size.x, format.paper.size.y}; }
    Box printableBox() const;
    /// The logical page on the sheet.
    Box logicalBox() const;
    /// The cursor's coordinates.
    Frame logicalFrame() const { return frameOn(logicalBox(), format.orientation + layout.direction); }
    /// The logical page's width and length, in the print direction.
    Point logicalSize() const;
    Point cursorOnSheet() const { return logicalFrame().toSheet(cursor.position); }
    bool pcl3gui() const { return pjl->language == "PCL3GUI"; }
};

} // namespace pcl::pcl5
