#include "engine/languages/pcl5/raster/raster_run.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/model/print_model.h"
#include "engine/languages/pcl5/printer/machine.h"
#include "engine/languages/pcl5/printer/paper_choice.h"
#include "engine/languages/pcl5/raster/placement.h"

#include <cstring>
#include <utility>

namespace pcl::pcl5 {
namespace {

constexpr int farthestStrip = 1 << 29;

/// Where the fill is white, zeros are black and must stay.
std::size_t bytesBeforeFill(Bytes row, const Component& component) {
    return component.startsWhite() ? row.size() : withoutTrailingZeros(row).size();
}

void fillRow(MutableBytes row, bool withWhite) {
    std::ranges::fill(row, withWhite ? 0xFF : 0x00);
    for (std::size_t blue = 2; withWhite && blue < row.size(); blue += 3)
        row[blue] = 0xFE;
}

} // namespace

const RasterFormatPtr& RasterRun::currentFormat() {
    const RasterSettings& settings = machine_.state.raster;
    const ImageConfiguration& configuration = machine_.state.colour.palette->configuration;
    if (settings.crd)
        return settings.crd;
    if (!plainFormat_ || configuration != plainConfiguration_ || plainFormat_->xResolution != settings.xResolution ||
        plainFormat_->yResolution != settings.yResolution) {
        plainFormat_ =
            std::make_shared<const RasterFormat>(formatOf(configuration, settings.xResolution, settings.yResolution));
        plainConfiguration_ = configuration;
    }
    return plainFormat_;
}

void RasterRun::start() {
    State& state = machine_.state;
    if (state.rasterMode.active)
        return;
    const bool resumes = std::exchange(state.rasterMode.paused, false);
    if (!resumes)
        state.rasterMode = {.startedAt = machine_.command().offset};
    state.rasterMode.active = true;
    fitPaperToRaster(machine_, *currentFormat());
    const RasterFormatPtr previous = block_.format;
    block_ = placeRaster(state, machine_.device, currentFormat());
    // A mask has no colours to correct.
    Shared<Palette> palette = state.colour.palette;
    if (state.progress.definingClip)
        palette.edit().correction = {};
    discardsRows_ = state.progress.definingClip && !isMonochrome(format(), *palette);
    const Frame logical = state.logicalFrame();
    cursorAtStart_ = logical.fromSheet(block_.frame.origin);
    cursorStep_ = turned({0, block_.pixel.y}, block_.frame.turns - logical.turns);
    lastStrip_ = floorToInt(block_.frame.fromSheet(state.sheetBox()).bottom / block_.pixel.y) + 1;

    Page* page = machine_.page();
    if (page == nullptr)
        return;
    if (previous != block_.format)
        seeds_.clear();
    prepareSeeds(resumes);
    block_.mark = static_cast<std::uint32_t>(page->marks.size());
    block_.firstRow = static_cast<RowIndex>(page->rows.size());
    block_.firstStep = machine_.step();
    Paint paint = currentPaint(state);
    paint.palette = std::move(palette);
    machine_.addMark(RasterShape{static_cast<std::uint32_t>(page->blocks.size())}, paint);
}

void RasterRun::prepareSeeds(bool keeps) {
    // Rows are decoded well past the sheet, so that ink which falls off it can be reported.
    const Point sheet = machine_.state.format.paper.size;
    const double reach = 2 * std::max(sheet.x, sheet.y);
    seeds_.resize(format().channels.size());
    for (int channel = 0; std::cmp_less(channel, seeds_.size()); ++channel) {
        const Component& component = format().componentOf(channel);
        const auto bytesAcross = [&](double length) {
            return bytesForBits(static_cast<std::size_t>(floorToInt(length / block_.pixelWidth(component) + 0.999)) *
                                component.bitsPerPixel);
        };
        Seed& seed = seeds_[channel];
        seed.width = block_.sourceWidth ? bytesAcross(*block_.sourceWidth * block_.pixel.x) : 0;
        const std::size_t wanted = block_.scaled ? seed.width + 64 : std::max<std::size_t>(bytesAcross(reach), 2048);
        if (std::min(block_.sourceWidth ? seed.width : SIZE_MAX, bytesAcross(block_.fillWidth)) >
            limits::rasterRowBytes)
            machine_.report(ProblemId::LimitExceeded, "Raster rows are cut at the limit of {}.",
                            sizeText(limits::rasterRowBytes));
        const std::size_t size = std::min(wanted, limits::rasterRowBytes) / 3 * 3;
        if (seed.row.size() != size) {
            seed.row.resize(size);
            seed.used = size;
            clearSeed(channel);
        } else if (!keeps) {
            clearSeed(channel);
        }
    }
}

void RasterRun::clearSeed(int channel, std::size_t from) {
    Seed& seed = seeds_[channel];
    if (from < seed.used)
        fillRow(MutableBytes(seed.row).subspan(from, seed.used - from), format().componentOf(channel).startsWhite());
    seed.used = from;
    seed.record = none;
}

void RasterRun::clearSeeds() {
    for (int channel = 0; machine_.page() != nullptr && std::cmp_less(channel, seeds_.size()); ++channel)
        clearSeed(channel);
}

bool RasterRun::planesLeft() const {
    return std::cmp_less(machine_.state.rasterMode.slot, format().slots.size());
}

bool RasterRun::pastSheet() const {
    return machine_.state.rasterMode.strip >= lastStrip_;
}

int RasterRun::method() const {
    const std::size_t slot = std::min<std::size_t>(machine_.state.rasterMode.slot, format().slots.size() - 1);
    const int fixed = format().crd == 6 ? format().componentOf(format().slots[slot].channel).method : -1;
    return fixed >= 0 ? fixed : machine_.state.raster.method;
}

RowStatus RasterRun::addPlane(RowRecord source, Bytes payload) {
    machine_.touchPage();
    RowStatus status = RowStatus::Complete;
    const bool pastLimit = machine_.page() != nullptr && machine_.page()->decodedBytes > limits::repeatedRowBytes;
    if (pastLimit)
        machine_.report(ProblemId::LimitExceeded, "The page's rows, with their repeats, are past the limit of {}.",
                        sizeText(limits::repeatedRowBytes));
    if (pastLimit || discardsRows_ || !planesLeft())
        discard(source);
    else if (machine_.page() != nullptr)
        status = decodePlane(source, payload);
    ++machine_.state.rasterMode.slot;
    return status;
}

RowStatus RasterRun::decodePlane(RowRecord& record, Bytes payload) {
    const State& state = machine_.state;
    const int channel = format().slots[state.rasterMode.slot].channel;
    Seed& seed = seeds_[channel];
    const bool delta = isDeltaMethod(record.rowMethod);
    if (const int channels = static_cast<int>(seeds_.size());
        delta && state.raster.seedSource % channels != 0 && format().crd == 0) {
        const Seed& other = seeds_[(channel + channels - state.raster.seedSource % channels) % channels];
        clearSeed(channel, other.used);
        std::copy_n(other.row.begin(), other.used, seed.row.begin());
        seed.record = other.record;
    }
    record.seed = seed.record;

    const RowResult result = decodeRow(record.rowMethod, payload, seed.row);
    const std::size_t written = std::min(result.extent, seed.row.size());
    if (delta)
        seed.used = std::max(seed.used, written);
    else
        clearSeed(channel, written);
    record.decoded = static_cast<std::uint32_t>(
        std::min<std::size_t>(delta ? std::max(seed.used, seed.width) : result.extent, UINT32_MAX));
    if (block_.sourceWidth && result.extent > seed.width && overflows(seed, result, format().componentOf(channel)))
        machine_.report(ProblemId::RowOverflow,
                        "The row decodes to {} bytes, but the source width of {} pixels is {} bytes.", result.extent,
                        *block_.sourceWidth, seed.width);
    machine_.page()->decodedBytes += seed.used;
    keep(record, seed, delta && result.extent == 0);
    return result.status;
}

/// Whether ink is lost past the source width. Drivers round rows up to whole words, and clear them with long runs.
bool RasterRun::overflows(const Seed& seed, const RowResult& result, const Component& component) const {
    constexpr std::size_t mostPadding = 16;
    const Bytes excess = slice(slice(seed.row, 0, result.extent), seed.width);
    if (!component.startsWhite() && !skipsLeaveInk())
        return !allBytesAre(excess, 0);
    return result.extent > seed.width + mostPadding &&
           std::ranges::any_of(excess, [](std::uint8_t byte) { return byte < 0xFE; });
}

void RasterRun::keep(RowRecord record, Seed& seed, bool unchanged) {
    Page& page = *machine_.page();
    const Component& component = format().componentOf(format().slots[machine_.state.rasterMode.slot].channel);
    // Like the source width, the offset counts pixels of the lowest resolution.
    const std::int64_t bytes = component.startsWhite() ? 0 : machine_.state.raster.xOffset / 8 * component.bitsPerPixel;
    record.shift = static_cast<std::uint16_t>(
        std::min<std::int64_t>(bytes * component.xResolution / format().xResolution, UINT16_MAX));
    if (unchanged && seed.record != none && page.rows[seed.record].shift == record.shift) {
        record.pixels = page.rows[seed.record].pixels;
        record.stored = page.rows[seed.record].stored;
    } else if (page.memoryBytes() > limits::pageBytes) {
        machine_.report(ProblemId::LimitExceeded, "The page's rows are past the limit of {}.",
                        sizeText(limits::pageBytes));
    } else if (const std::size_t kept = bytesBeforeFill(Bytes(seed.row).first(seed.used), component); kept > 0) {
        std::uint8_t* pixels = page.rowStore.allocate(record.shift + kept);
        std::memset(pixels, 0, record.shift);
        std::memcpy(pixels + record.shift, seed.row.data(), kept);
        record.pixels = pixels;
        record.stored = static_cast<std::uint32_t>(record.shift + kept);
        block_.dataWidth =
            std::max(block_.dataWidth, record.stored * 8.0 / component.bitsPerPixel * block_.pixelWidth(component));
    }
    seed.record = static_cast<RowIndex>(page.rows.size());
    list(record);
}

void RasterRun::discard(RowRecord source) {
    source.origin = RowRecord::Origin::Discarded;
    if (machine_.page() != nullptr)
        list(source);
}

void RasterRun::list(RowRecord record) {
    Page& page = *machine_.page();
    const RasterProgress& progress = machine_.state.rasterMode;
    record.step = machine_.step();
    record.block = static_cast<std::uint32_t>(page.blocks.size());
    record.strip = progress.strip;
    record.slot = static_cast<std::uint16_t>(std::min<std::size_t>(progress.slot, format().slots.size() - 1));
    page.rows.push_back(record);
}

void RasterRun::finishStrip(bool repeatSeeds) {
    while (machine_.page() != nullptr && planesLeft()) {
        const int channel = format().slots[machine_.state.rasterMode.slot].channel;
        if (!repeatSeeds || pastSheet())
            clearSeed(channel);
        if (seeds_[channel].used == 0 && machine_.state.raster.seedSource == 0) {
            ++machine_.state.rasterMode.slot;
            continue;
        }
        const auto number = static_cast<MethodId>(method());
        addPlane({.offset = machine_.command().end(),
                  .method = number,
                  .rowMethod = repeatSeeds ? MethodId{method::deltaRow} : MethodId{},
                  .origin = RowRecord::Origin::Implied},
                 {});
    }
    machine_.state.raster.xOffset = 0;
    advance(1);
}

void RasterRun::finishOpenStrip() {
    if (machine_.state.rasterMode.slot > 0)
        finishStrip(false);
}

bool RasterRun::skipsLeaveInk() const {
    return !fillIsWhite(format(), *machine_.state.colour.palette);
}

void RasterRun::pause() {
    RasterProgress& progress = machine_.state.rasterMode;
    if (!progress.active || progress.slot > 0 || block_.scaled)
        return;
    if (machine_.page() != nullptr)
        closeBlock();
    progress = {.paused = true,
                .stripsBefore = std::min(progress.stripsBefore + progress.strip, farthestStrip),
                .startedAt = progress.startedAt};
}

void RasterRun::followCursor() {
    const RasterProgress& progress = machine_.state.rasterMode;
    if (!progress.active)
        return;
    const Point way = machine_.state.cursor.position - cursorAtStart_;
    const double strips = cursorStep_.y == 0 ? -1 : way.y / cursorStep_.y;
    const int strip = roundToInt(strips);
    // hpijs moves to each row, and one block for each would be slow to draw and hard to read.
    if (std::abs(strips - strip) < 1e-3 && (strip == progress.strip || (strip > progress.strip && !skipsLeaveInk())))
        advance(strip - progress.strip);
    else if (block_.scaled)
        end();
    else
        pause();
}

void RasterRun::skipStrips(int count) {
    finishOpenStrip();
    clearSeeds();
    if (count > 0 && machine_.dialect().skipsWithoutInk && !block_.scaled && skipsLeaveInk()) {
        State& state = machine_.state;
        pause();
        state.rasterMode.stripsBefore = std::min(state.rasterMode.stripsBefore + count, farthestStrip);
        state.cursor.position = state.cursor.position + cursorStep_ * count;
        state.cursor.floating = false;
        return;
    }
    const int first = machine_.state.rasterMode.strip;
    advance(count);
    if (machine_.page() != nullptr && count > 0)
        block_.fills.push_back({machine_.step(), first, machine_.state.rasterMode.strip});
    if (count > 0 && skipsLeaveInk())
        machine_.touchPage();
}

void RasterRun::advance(int strips) {
    State& state = machine_.state;
    state.rasterMode.slot = 0;
    state.rasterMode.strip = std::min(state.rasterMode.strip + strips, farthestStrip);
    state.cursor.position = cursorAtStart_ + cursorStep_ * state.rasterMode.strip;
    state.cursor.floating = false;
}

void RasterRun::end() {
    State& state = machine_.state;
    RasterProgress& progress = state.rasterMode;
    if (!progress.active) {
        progress = {};
        return;
    }
    if (progress.slot > 0) {
        machine_.report(ProblemId::PlaneCount, "Raster ends after {} with no Esc*b#W, so the last row is not printed.",
                        counted(progress.slot, "plane"));
        for (std::size_t row = machine_.page() != nullptr ? machine_.page()->rows.size() : 0; row > block_.firstRow;
             --row) {
            RowRecord& record = machine_.page()->rows[row - 1];
            if (record.strip != progress.strip)
                break;
            record.origin = record.origin == RowRecord::Origin::Sent ? RowRecord::Origin::Dropped : record.origin;
        }
        advance(1);
    }
    if (block_.sourceHeight) {
        skipStrips(std::max(*block_.sourceHeight - progress.strip, 0));
        state.cursor.position = cursorAtStart_ + cursorStep_ * *block_.sourceHeight;
    }
    const Point size = state.logicalSize();
    state.cursor.position = {std::clamp(state.cursor.position.x, 0.0, size.x),
                             std::clamp(state.cursor.position.y, 0.0, size.y)};
    if (machine_.page() != nullptr && progress.active)
        closeBlock();
    progress = {};
}

void RasterRun::closeBlock() {
    Page& page = *machine_.page();
    block_.strips = machine_.state.rasterMode.strip;
    block_.endRow = static_cast<RowIndex>(page.rows.size());
    block_.lastStep = machine_.step();
    Mark& mark = page.marks[block_.mark];
    if (!discardsRows_)
        mark.bounds =
            block_.stripBox(0, block_.strips, std::max(block_.fillWidth, block_.dataWidth)).intersected(block_.clip);

    if (block_.endRow > block_.firstRow && !block_.scaled)
        page.resolution = std::max(page.resolution, format().highestResolution());
    page.coloured = page.coloured || (!mark.bounds.empty() && !isMonochrome(format(), *mark.paint.palette));
    page.markBytes += sizeof(RasterBlock);
    page.blocks.push_back(block_);
}

} // namespace pcl::pcl5
