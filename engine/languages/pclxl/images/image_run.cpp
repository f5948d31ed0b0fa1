#include "engine/languages/pclxl/images/image_run.h"

#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"
#include "engine/languages/pclxl/vector/shapes.h"

namespace pcl::xl {
namespace {

Shared<Palette> greyRamp(int bits, bool inverted) {
    Palette palette{.entries = {}};
    const int highest = (1 << bits) - 1;
    for (int level = 0; level <= highest; ++level) {
        const auto grey = static_cast<std::uint8_t>((inverted ? highest - level : level) * 255 / highest);
        palette.entries.push_back({grey, grey, grey});
    }
    return Shared(std::move(palette));
}

RasterFormatPtr formatFor(const Picture& picture, Point pixel) {
    const auto resolution = [](double size) { return std::clamp(roundToInt(inch / size), 1, limits::resolution); };
    const int bits = picture.bitsPerSample;
    RasterFormat format{.mixing = picture.directRgb() ? RasterFormat::Mixing::Layers : RasterFormat::Mixing::Palette,
                        .components = {{.colorant = picture.directRgb() ? Colorant::Rgb : Colorant::Index,
                                        .xResolution = resolution(pixel.x),
                                        .yResolution = resolution(pixel.y),
                                        .bitsPerPixel = picture.bitsPerPixel()}},
                        .rgbBits = {bits, bits, bits}};
    format.layOut();
    return std::make_shared<const RasterFormat>(std::move(format));
}

} // namespace

Shared<Palette> paletteOf(const Picture& picture) {
    if (picture.indexed)
        return *picture.colours.palette;
    const int bits = picture.bitsPerSample;
    if (picture.directRgb()) {
        Shared<Palette> plain;
        if (bits < 8)
            plain.edit().configuration.whiteReference.fill((1 << bits) - 1);
        return plain;
    }
    static const std::array ramps{greyRamp(1, false), greyRamp(4, false), greyRamp(8, false),
                                  greyRamp(1, true),  greyRamp(4, true),  greyRamp(8, true)};
    return ramps[bits / 4 + (picture.colours.kind == ColourSpace::Kind::InvertedGrey ? 3 : 0)];
}

ImageRun::ImageRun(Machine& machine, const Picture& picture, const Affine& place) : machine_(&machine), place_(place) {
    Page& page = *machine.page();
    const GraphicsState& graphics = machine.graphics;
    const Box whole{0, 0, picture.size.x, picture.size.y};
    block_.frame = {place.origin, place.nearestTurns()};
    block_.clip = graphics.clip.window;
    block_.stretched = true;
    std::shared_ptr<const ClipPath> clipPath = graphics.clip.path;
    if (!place.keepsBoxes()) {
        block_.slant = Affine{place.origin, unitOf(place.xAxis), unitOf(place.yAxis)};
        clipPath = std::make_shared<const ClipPath>(ClipPath{clipPath, place(rectangleShape(whole))});
    }
    Paint paint = paintOf(machine, graphics.brush, graphics.operation, graphics.paintOpaque);
    paint.sourceOpaque = graphics.sourceOpaque;
    hidden_ = graphics.brush.null && graphics.operation >> 4U != (graphics.operation & 15U);
    if (hidden_)
        machine.recorder.report(ProblemId::XlDoubtful,
                                "The image is not drawn: its logical operation, {}, uses the brush, which is null.",
                                graphics.operation);
    const std::uint32_t mask = machine.maskFor(clipPath);
    block_.mark = static_cast<std::uint32_t>(page.marks.size());
    block_.firstRow = static_cast<RowIndex>(page.rows.size());
    block_.firstStep = machine.recorder.step();
    machine.recorder.addMark(
        {.shape = RasterShape{static_cast<std::uint32_t>(page.blocks.size())}, .paint = paint, .clip = mask}, {});
    reformat(picture);
}

void ImageRun::reformat(const Picture& picture) {
    constexpr double smallest = 1e-6;
    block_.sourceWidth = picture.width;
    block_.sourceHeight = picture.height;
    block_.pixel = {std::max(picture.size.x * lengthOf(place_.xAxis) / picture.width, smallest),
                    std::max(picture.size.y * lengthOf(place_.yAxis) / picture.height, smallest)};
    block_.fillWidth = block_.dataWidth = block_.pixel.x * picture.width;
    block_.format = formatFor(picture, block_.pixel);
    rowBytes_ = picture.rowBytes();
    machine_->page()->marks[block_.mark].paint.palette = paletteOf(picture);
}

JpegColours ImageRun::jpegColours() const {
    return block_.format->components.front().colorant == Colorant::Rgb ? JpegColours::Rgb : JpegColours::Grey;
}

bool ImageRun::admitRows() {
    const Page& page = *machine_->page();
    const bool full = page.memoryBytes() > limits::pageBytes;
    if (!full && page.decodedBytes <= limits::repeatedRowBytes)
        return true;
    machine_->recorder.report(ProblemId::LimitExceeded, "The page's rows{} are past the limit of {}.",
                              full ? "" : ", with their repeats,",
                              sizeText(full ? limits::pageBytes : limits::repeatedRowBytes));
    return false;
}

void ImageRun::addRow(const DecodedRow& row) {
    Page& page = *machine_->page();
    page.decodedBytes += row.pixels.size();
    if (!admitRows())
        return;
    RowRecord record{.offset = machine_->offsetOf(row.encoded.data()),
                     .encoded = static_cast<std::uint32_t>(row.encoded.size()),
                     .decoded = static_cast<std::uint32_t>(rowBytes_),
                     .step = machine_->recorder.step(),
                     .block = static_cast<std::uint32_t>(page.blocks.size()),
                     .seed = block_.strips > 0 ? static_cast<RowIndex>(page.rows.size() - 1) : none,
                     .strip = block_.strips,
                     .shift = row.carried,
                     .method = static_cast<MethodId>(row.method),
                     .rowMethod = static_cast<MethodId>(row.method),
                     .header = row.header};
    // A row that the job has only in pieces cannot be listed as opcodes.
    if (!row.encoded.empty() && machine_->offsetOf(&row.encoded.back()) + 1 - record.offset != row.encoded.size())
        record.rowMethod = method::unencodedBlock;
    if (block_.strips >= *block_.sourceHeight) {
        record.origin = RowRecord::Origin::Discarded;
        page.rows.push_back(record);
        return;
    }
    const Bytes pixels = withoutTrailingZeros(slice(row.pixels, 0, rowBytes_));
    const Bytes above = record.seed == none ? Bytes{} : page.rows.back().bytes();
    record.stored = static_cast<std::uint32_t>(pixels.size());
    if (pixels.empty() || machine_->liesInJob(pixels))
        record.pixels = pixels.empty() ? nullptr : pixels.data();
    else if (above.size() == pixels.size() && std::memcmp(above.data(), pixels.data(), pixels.size()) == 0)
        record.pixels = above.data();
    else
        record.pixels = static_cast<const std::uint8_t*>(
            std::memcpy(page.rowStore.allocate(pixels.size()), pixels.data(), pixels.size()));
    ++block_.strips;
    page.rows.push_back(record);
}

void ImageRun::close() {
    Page& page = *machine_->page();
    block_.endRow = static_cast<RowIndex>(page.rows.size());
    block_.lastStep = std::max(machine_->recorder.step(), block_.firstStep);
    Mark& mark = page.marks[block_.mark];
    if (!hidden_ && block_.strips > 0)
        mark.bounds = block_.stripBox(0, block_.strips, block_.fillWidth).intersected(block_.clip);
    page.coloured = page.coloured || (!mark.bounds.empty() && !isMonochrome(*block_.format, *mark.paint.palette));
    page.markBytes += sizeof(RasterBlock) + sizeof(RasterFormat);
    page.blocks.push_back(block_);
}

} // namespace pcl::xl
