#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/checks.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/raster/placement.h"
#include "engine/page/raster/row_words.h"

#include <utility>

namespace pcl::pcl5::checks {
namespace {

/// A dot at the end of a byte may belong to something in the next.
bool isLoneDot(std::uint8_t byte) {
    return (byte & 0x7E) != 0 && (byte & (byte - 1)) == 0;
}

class BlockCheck {
public:
    BlockCheck(Page& page, const RasterBlock& block)
        : page_(page), block_(block), rows_(page.rowsOf(block)), palette_(*page.marks[block.mark].paint.palette) {}

    void zeroFill() {
        if (fillIsWhite(*block_.format, palette_) || page_.marks[block_.mark].bounds.empty())
            return;
        const char* colour =
            block_.format->components.front().colorant == Colorant::Index ? "the colour of palette entry 0" : "black";
        double reach = 0;
        for (const RowRecord& row : rows_) {
            reach = std::max(reach, widthOf(row, row.decoded + row.shift));
            if (&row != &rows_.back() && (&row + 1)->strip == row.strip)
                continue;
            if (std::exchange(reach, 0) < block_.fillWidth - block_.pixel.x && !transferOf(row).truncated)
                report(page_, ProblemId::ZeroFillMarks, transferOf(row),
                       "Row {} is shorter than the raster's {} pixels, and the rest prints in {}.", row.strip,
                       roundToInt(block_.fillWidth / block_.pixel.x), colour);
        }
        for (const RasterBlock::Fill& fill : block_.fills)
            report(page_, ProblemId::ZeroFillMarks, commandOf(page_.steps[fill.step]), "{} skipped here print in {}.",
                   counted(fill.endStrip - fill.firstStrip, "row"), colour);
    }

    void offPage() {
        const Box room = block_.frame.fromSheet(printedArea());
        const double bottom = std::min(room.bottom, block_.sourceHeight.value_or(INT32_MAX) * block_.pixel.y);
        const double width = block_.sourceWidth.value_or(INT32_MAX) * block_.pixel.x;
        for (const RowRecord& row : rows_) {
            const double middle = (row.strip + 0.5) * block_.pixel.y;
            const char* side = nullptr;
            if ((middle > bottom || middle < room.top) && hasInk(row, 0, width))
                side = middle < room.top      ? "above the page"
                       : bottom < room.bottom ? "below the source height"
                                              : "below the page";
            else if (hasInk(row, room.right, width))
                side = "past the right edge";
            else if (room.left > 0 && hasInk(row, 0, std::min(room.left, width)))
                side = "past the left edge";
            if (side != nullptr)
                page_.addProblem(ProblemId::RasterOffPage, transferOf(row).offset, transferOf(row).length, [&] {
                    return fmt::format("Row {} has ink {}. At {} dpi its {} are {:.1f} inches wide.", row.strip, side,
                                       page_.componentOf(row).xResolution, counted(row.stored, "byte"),
                                       widthOf(row, row.stored) / inch);
                });
        }
    }

    /// A light tint is scattered dots of an ink's lowest level. Where the scattered dots are of level 2, and solid
    /// areas of level 1, the ink's bits have been exchanged.
    void planeOrder() {
        // A sample of the rows tells as much as all of them, and keeps the check quick.
        constexpr int stripsPerSample = 5;
        constexpr std::size_t enough = 60;
        if (block_.format->crd == 0 || std::ranges::count(block_.format->components, 2, &Component::planes) == 0)
            return;
        std::array<std::size_t, 2> scattered{};
        std::size_t solidLow = 0;
        for (std::size_t index = 1; index < rows_.size() && scattered[0] < enough; ++index) {
            const RowRecord& low = rows_[index - 1];
            const RowRecord& high = rows_[index];
            if (high.strip % stripsPerSample != 0 || page_.componentOf(high).planes != 2 || page_.planeOf(high) != 1 ||
                low.slot + 1 != high.slot)
                continue;
            for (std::size_t at = 0; at < std::max(low.stored, high.stored); ++at) {
                const std::uint8_t first = readU8(low.bytes(), at);
                const std::uint8_t second = readU8(high.bytes(), at);
                scattered[0] += second == 0 && isLoneDot(first) ? 1 : 0;
                scattered[1] += first == 0 && isLoneDot(second) ? 1 : 0;
                solidLow += first == 0xFF && second == 0 ? 1 : 0;
            }
            if (solidLow >= enough && scattered[1] >= enough + 8 * scattered[0]) {
                report(page_, ProblemId::PlaneOrder, transferOf(high),
                       "Up to here, light tints are dots in an ink's second plane, the high bit, and solid areas are "
                       "in its first.");
                return;
            }
        }
    }

    /// `before` holds each channel's latest row, also from the rasters before this one.
    void clearedSeeds(std::vector<const RowRecord*>& before) {
        before.resize(block_.format->channels.size());
        for (const RowRecord& row : rows_) {
            if (row.origin != RowRecord::Origin::Sent)
                continue;
            const RowRecord* old = std::exchange(before[page_.slotOf(row).channel], &row);
            if (old != nullptr && old->stored > 0 && row.seed == none && leansOn(row, *old))
                report(page_, ProblemId::ClearedSeed, transferOf(row),
                       "Row {} is encoded as a change to the row at offset {}, but the seed has been cleared since.",
                       row.strip, transferOf(*old).offset);
        }
    }

private:
    Command transferOf(const RowRecord& row) const { return commandOf(page_.steps[row.step]); }

    double widthOf(const RowRecord& row, double bytes) const {
        const Component& component = page_.componentOf(row);
        return bytes * 8 / component.bitsPerPixel * block_.pixelWidth(component);
    }

    /// The lenient profile draws up to the paper's edge, but only an inkjet would print there.
    Box printedArea() const {
        const State& state = stateOf(page_);
        // Borderless raster is meant to pass the edges of the paper.
        if (state.format.borderless)
            return state.logicalBox();
        if (profileOf(*page_.device).clipsToLogicalPage) {
            const Box clip = block_.frame.fromSheet(block_.clip);
            return block_.clip.empty() ? block_.clip : block_.frame.toSheet(clip.grown(block_.pixel.y / 2));
        }
        const bool inkjet = state.dialect != &laserDialect() || block_.format->crd != 0 || state.pcl3gui() ||
                            state.job.options.contains(Op::PrintQuality);
        return inkjet ? state.sheetBox()
                      : state.sheetBox().grown(-inch / 8).united(state.logicalBox()).intersected(state.sheetBox());
    }

    bool hasInk(const RowRecord& row, double from, double to) const {
        if (row.stored == 0 || widthOf(row, row.stored) <= from)
            return false;
        const Component& component = page_.componentOf(row);
        const double pixel = block_.pixelWidth(component);
        const std::int64_t end = floorToInt(std::min(to, widthOf(row, row.stored)) / pixel);
        const std::int64_t first = std::max(-floorToInt(-from / pixel), 0);
        CancelScope::check();
        // Pixels that equal the first need no look, and most rows that get this far are white all over.
        const std::int64_t bytes = bytesForBits(end * component.bitsPerPixel) - first * component.bitsPerPixel / 8;
        const Bytes part = slice(row.bytes(), first * component.bitsPerPixel / 8, std::max<std::int64_t>(bytes, 0));
        const bool uniform = allBytesAre(part, 0x00) || allBytesAre(part, 0xFF);
        for (std::int64_t column = first; column < (uniform ? std::min(first + 1, end) : end); ++column)
            if (!isWhitePixel(row.bytes(), column * component.bitsPerPixel, component, palette_))
                return true;
        return false;
    }

    /// An encoder that knew of the zeros would not rub out ink with more of them, nor repeat what is no longer there.
    bool leansOn(const RowRecord& row, const RowRecord& old) const {
        if (row.method != method::deltaRow && row.method != method::replacementDelta)
            return false;
        // An offset of no rows and then an empty delta is how some drivers send a blank row.
        if (row.encoded == 0)
            return row.strip != old.strip + 1 && block_.format->channels.size() == 1 &&
                   fillIsWhite(*block_.format, palette_);
        bool rubsOut = false;
        for (const Opcode& opcode : opcodesOf(page_, row)) {
            const std::uint8_t written = readU8(row.bytes(), opcode.rowOffset);
            if (opcode.rowLength > 0 && written == readU8(old.bytes(), opcode.rowOffset))
                return false;
            rubsOut = rubsOut || (written == 0 && opcode.skipped > 0);
        }
        return rubsOut;
    }

    Page& page_;
    const RasterBlock& block_;
    std::span<const RowRecord> rows_;
    const Palette& palette_;
};

} // namespace

void raster(Page& page) {
    std::vector<const RowRecord*> latestRows;
    for (const RasterBlock& block : page.blocks) {
        if (opOf(page.steps[block.firstStep]) == Op::Outside)
            continue;
        BlockCheck check(page, block);
        check.zeroFill();
        check.offPage();
        check.planeOrder();
        check.clearedSeeds(latestRows);
    }
}

} // namespace pcl::pcl5::checks
