#pragma once

#include "engine/codec/row_decoder.h"
#include "engine/page/marks.h"

namespace pcl::pcl5 {

class Machine;

/// Raster mode, from its start to its end: the seed rows, and the place of the next plane.
/// It ends before any page does, so no checkpoint needs it.
class RasterRun {
public:
    explicit RasterRun(Machine& machine) : machine_(machine) {}

    /// Starts at the left raster margin, unless raster mode is already on.
    void start();
    /// Does nothing outside raster mode.
    void end();

    /// Ends the block but not the mode, so that the next row takes up a new place or new settings. A scaled raster and
    /// a row that has begun cannot be cut, and go on as they are.
    void pause();
    /// Goes on where a command has moved the cursor, and keeps the seeds.
    void followCursor();

    /// The format that a start would fix.
    const RasterFormatPtr& currentFormat();
    const RasterFormat& format() const { return *block_.format; }
    /// The method of the plane that comes next.
    int method() const;
    bool planesLeft() const;
    /// Whether the rows have left the sheet, so that no more can show.
    bool pastSheet() const;

    /// Decodes a plane, if one is left, and moves on to the next. `source` tells where its bytes are and how they are
    /// encoded.
    RowStatus addPlane(RowRecord source, Bytes payload);
    /// Lists bytes that a printer does not use.
    void discard(RowRecord source);
    /// Fills the planes that were not sent, with their seeds or with zeros, and moves on to the next strip.
    void finishStrip(bool repeatSeeds);
    /// The same with zeros, if any plane of the strip has come.
    void finishOpenStrip();
    /// Moves down, leaving zeros, and clears the seeds.
    void skipStrips(int count);
    /// Moves down a strip and leaves the seeds as they are.
    void passStrip() { advance(1); }
    void clearSeeds();

private:
    struct Seed {
        Buffer row;
        std::size_t used = 0;  ///< The rest of `row` holds the fill.
        std::size_t width = 0; ///< Bytes within the source width, or 0 without one.
        RowIndex record = none;
    };

    void prepareSeeds(bool keeps);
    bool skipsLeaveInk() const;
    bool overflows(const Seed& seed, const RowResult& result, const Component& component) const;
    void clearSeed(int channel, std::size_t from = 0);
    RowStatus decodePlane(RowRecord& record, Bytes payload);
    void keep(RowRecord record, Seed& seed, bool unchanged);
    void list(RowRecord record);
    void advance(int strips);
    void closeBlock();

    Machine& machine_;
    RasterBlock block_;
    bool discardsRows_ = false;
    Point cursorAtStart_;
    Point cursorStep_;  ///< How a strip moves the cursor.
    int lastStrip_ = 0; ///< The first that is off the sheet.

    std::vector<Seed> seeds_;
    RasterFormatPtr plainFormat_;
    ImageConfiguration plainConfiguration_;
};

} // namespace pcl::pcl5
