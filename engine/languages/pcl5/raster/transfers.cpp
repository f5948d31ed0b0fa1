#include "engine/languages/pcl5/raster/transfers.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/codec/adaptive_block.h"
#include "engine/codec/brother_blocks.h"
#include "engine/codec/ccitt_reader.h"
#include "engine/codec/opcodes.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

constexpr std::size_t widthFieldBytes = 4;

/// Hands a transfer's bytes to the raster, row by row, so that each byte is accounted to one row.
class Transfer {
public:
    Transfer(Machine& machine, const Command& command)
        : machine_(machine), raster_(machine.raster), command_(command), data_(machine.data(command)),
          method_(raster_.method()) {}

    void run() {
        if (!isBlockMethod(method_)) {
            singlePlane();
            return;
        }
        finishStripIfFull();
        const bool keepsSeeds = method_ == method::brotherDelta || (method_ == method::adaptive && keepsColourSeeds());
        if (!keepsSeeds)
            raster_.clearSeeds();
        readBlock();
        if (command_.op == Op::TransferRow)
            raster_.finishOpenStrip();
        if (taken_ < data_.size() || (data_.empty() && method_ != method::adaptive))
            raster_.discard(take(data_.size(), method_));
        if (!keepsSeeds)
            raster_.clearSeeds();
    }

private:
    /// The record for the bytes from those taken so far up to `end`.
    RowRecord take(std::size_t end, int rowMethod, std::size_t header = 0) {
        const std::size_t begin = std::exchange(taken_, end);
        return {.offset = command_.dataOffset() + begin,
                .encoded = static_cast<std::uint32_t>(end - begin),
                .method = static_cast<MethodId>(method_),
                .rowMethod = static_cast<MethodId>(rowMethod),
                .header = static_cast<std::uint8_t>(header)};
    }

    bool keepsColourSeeds() const {
        return machine_.device.keepsColourSeeds && !isMonochrome(raster_.format(), *machine_.state.colour.palette);
    }

    void readBlock() {
        switch (method_) {
        case method::adaptive: adaptiveBlock(); return;
        case method::brotherDelta: brotherDeltaBlock(); return;
        case method::brotherBands: brotherBandBlock(); return;
        default: break;
        }
        // CCITT is for one plane. Blocks for the others are taken as zeros.
        const bool ccitt = method_ != method::unencodedBlock;
        const bool skipped =
            std::exchange(machine_.state.rasterMode.skipsPlanes,
                          ccitt && command_.op == Op::TransferPlane && raster_.format().slots.size() > 1);
        if (!(ccitt && skipped) && data_.size() > widthFieldBytes && admitWidth())
            ccitt ? ccittBlock() : unencodedBlock();
    }

    /// HP's drivers pad rows with zeros. An odd one starts an opcode that has no data, and so does nothing.
    static bool endsInPadding(const RowRecord& record, Bytes payload) {
        return isDeltaMethod(record.rowMethod) && payload.back() == 0 &&
               explainRow(record.rowMethod, payload).back().length == 1;
    }

    void addPlane(const RowRecord& record, Bytes payload) {
        if (raster_.addPlane(record, payload) == RowStatus::Truncated && !command_.truncated &&
            !endsInPadding(record, payload))
            machine_.report(ProblemId::RowTruncated,
                            "The last opcode of this method {} row asks for more than its {} hold.", record.rowMethod,
                            counted(payload.size(), "byte"));
    }

    void reportOddLength(std::size_t count) {
        machine_.report(ProblemId::OddRunLength, "{} bytes cannot be pairs of count and byte.", count);
    }

    void singlePlane() {
        const std::size_t expected = raster_.format().slots.size();
        const RowRecord record = take(data_.size(), method_);
        if (method_ == method::runLength && command_.count() % 2 == 1) {
            reportOddLength(data_.size());
            raster_.discard(record);
            machine_.ignore();
            return;
        }
        if (raster_.planesLeft()) {
            addPlane(record, data_);
        } else {
            machine_.report(ProblemId::PlaneCount,
                            "The row has more planes than the {} that the format ({}) announces.", expected,
                            machine_.page() != nullptr ? raster_.format().signature() : "");
            raster_.discard(record);
        }
        if (command_.op != Op::TransferRow)
            return;
        if (raster_.planesLeft() && !isDeltaMethod(method_) && !data_.empty())
            machine_.report(ProblemId::PlaneCount, "The row ends after {} of its {} planes.",
                            machine_.state.rasterMode.slot, expected);
        raster_.finishStrip(isDeltaMethod(method_));
    }

    /// A few bytes of a block can stand for many rows, so the page pays for each. False when it cannot go on.
    bool affords(std::size_t rowBytes) {
        std::uint64_t& spent = machine_.state.progress.blockBytes;
        spent += rowBytes + sizeof(RowRecord);
        if (spent > limits::pageBytes)
            machine_.report(ProblemId::LimitExceeded, "The page's rows are past the limit of {}.",
                            sizeText(limits::pageBytes));
        else if (raster_.pastSheet())
            machine_.report(ProblemId::RasterOffPage, "The block's rows go on below the sheet.");
        return spent <= limits::pageBytes && !raster_.pastSheet();
    }

    bool admitWidth() {
        width_ = readU32(data_, 0);
        if (width_ == 0)
            machine_.report(ProblemId::BlockInvalid, "The block's first four bytes give a width of 0.");
        else if (width_ / 8 > limits::rasterRowBytes)
            machine_.report(ProblemId::LimitExceeded, "The block's width of {} pixels is past the limit of {} a row.",
                            width_, sizeText(limits::rasterRowBytes));
        return width_ > 0 && width_ / 8 <= limits::rasterRowBytes;
    }

    void finishStripIfFull() {
        if (!raster_.planesLeft())
            raster_.finishStrip(false);
    }

    void unencodedBlock() {
        const std::size_t rowBytes = bytesForBits(width_) * raster_.format().components.front().bitsPerPixel;
        for (std::size_t at = widthFieldBytes; at < data_.size() && affords(0); at += rowBytes) {
            const Bytes row = slice(data_, at, rowBytes);
            const std::size_t header = at - taken_;
            addPlane(take(at + row.size(), method::unencoded, header), row);
            finishStripIfFull();
        }
    }

    void ccittBlock() {
        CcittReader reader(method_, data_.subspan(widthFieldBytes), width_);
        Buffer row(bytesForBits(width_));
        Buffer previous(row.size());
        for (CcittReader::Status status{}; (status = reader.next(row, previous)) != CcittReader::Status::End;
             row.swap(previous)) {
            const std::size_t end = std::min(widthFieldBytes + reader.consumed(), data_.size());
            if (status == CcittReader::Status::Invalid)
                machine_.reportAt(ProblemId::BlockInvalid, command_.dataOffset() + end - 1, 1,
                                  "The CCITT codes of row {} are invalid.", machine_.state.rasterMode.strip);
            if (status == CcittReader::Status::Invalid || !affords(row.size()))
                return;
            addPlane(take(end, method::unencoded), row);
            raster_.finishStrip(false);
        }
    }

    /// Adds the row that follows the first `skipped` of the bytes that are left.
    void addBrotherRow(const BrotherRow& row, std::size_t skipped) {
        const std::size_t start = taken_ + skipped;
        addPlane(take(start + row.length, row.method, skipped + row.header),
                 data_.subspan(start + row.header, row.length - row.header));
        raster_.finishStrip(false);
    }

    void reportMissingRows(int missing) {
        if (missing > 0 && taken_ == data_.size() && !command_.truncated)
            machine_.report(ProblemId::BlockInvalid, "The block's data ends {} too soon.", counted(missing, "row"));
    }

    void brotherDeltaBlock() {
        int rows = readU16(data_, 0);
        for (std::size_t skipped = brotherBlockHeader; rows > 0 && taken_ + skipped < data_.size() && affords(0);
             --rows, skipped = 0)
            addBrotherRow(brotherDeltaRow(data_.subspan(taken_ + skipped)), skipped);
        reportMissingRows(rows);
    }

    void brotherBandBlock() {
        const BrotherBand band = brotherBand(data_);
        const int ahead = band.top - machine_.state.rasterMode.stripsBefore - machine_.state.rasterMode.strip;
        if (ahead < 0 || band.rowBytes == 0) {
            machine_.report(ProblemId::BlockInvalid, "The band {}.",
                            ahead < 0 ? "starts above the end of the one before" : "has a width of 0");
            return;
        }
        raster_.skipStrips(ahead);
        raster_.start();
        int rows = band.rows;
        for (std::size_t skipped = BrotherBand::headerBytes; rows > 0 && taken_ + skipped < data_.size() && affords(0);
             --rows, skipped = 0) {
            machine_.state.raster.xOffset = band.left;
            addBrotherRow(brotherBandRow(data_.subspan(taken_ + skipped), band.rowBytes), skipped);
        }
        reportMissingRows(rows);
    }

    void adaptiveBlock() {
        if (data_.empty())
            repeatedRows(take(0, method::unencoded), {.kind = AdaptiveEntry::Kind::Short});
        for (auto entry = adaptiveEntryAt(data_, 0); entry && affords(0); entry = adaptiveEntryAt(data_, taken_)) {
            const RowRecord record = take(entry->offset + entry->length, entry->method, 3);
            if (entry->kind == AdaptiveEntry::Kind::Row) {
                adaptiveRow(record, *entry);
            } else if (entry->kind == AdaptiveEntry::Kind::Unsupported) {
                machine_.reportAt(ProblemId::BlockInvalid, record.offset, 1,
                                  "The row's command byte is {}, but must be 0 to 5.", data_[entry->offset]);
                raster_.discard(record);
            } else {
                repeatedRows(record, *entry);
            }
        }
    }

    void adaptiveRow(RowRecord record, const AdaptiveEntry& entry) {
        if (entry.truncated && !command_.truncated)
            machine_.reportAt(ProblemId::RowTruncated, record.offset, 3,
                              "The row's length reaches past the end of its block.");
        if (entry.method == method::runLength && entry.data.size() % 2 == 1) {
            reportOddLength(entry.data.size());
            raster_.discard(record);
            raster_.passStrip();
            return;
        }
        addPlane(record, entry.data);
        finishStripIfFull();
    }

    /// An empty row is one of no bytes in method 0; a duplicate is one of no bytes in method 3.
    void repeatedRows(RowRecord record, const AdaptiveEntry& entry) {
        const bool duplicate = entry.kind == AdaptiveEntry::Kind::Duplicate;
        // Fewer than three control bytes still move the cursor down a row.
        const std::size_t count = entry.kind == AdaptiveEntry::Kind::Short ? (entry.offset == 0 ? 1 : 0) : entry.count;
        if (count == 0) {
            raster_.discard(record);
            raster_.clearSeeds();
        }
        record.rowMethod = duplicate ? method::deltaRow : method::unencoded;
        for (std::size_t row = 0; row < count; ++row) {
            if (row > 0 && (raster_.pastSheet() || !affords(0)))
                return;
            if (raster_.planesLeft())
                addPlane(record, {});
            raster_.finishStrip(duplicate);
            record = take(taken_, record.rowMethod);
        }
    }

    Machine& machine_;
    RasterRun& raster_;
    const Command& command_;
    Bytes data_;
    int method_;
    std::size_t taken_ = 0;
    std::size_t width_ = 0;
};

} // namespace

void transferRaster(Machine& machine, const Command& command) {
    machine.raster.start();
    if (command.continues && !machine.device.combinesTransfers)
        machine.report(ProblemId::DeviceUnsupported, "The {} takes no transfer in lower case.",
                       machine.device.description);
    Transfer(machine, command).run();
}

} // namespace pcl::pcl5
