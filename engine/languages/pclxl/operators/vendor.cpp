#include "engine/base/text.h"
#include "engine/codec/predicted_rows.h"
#include "engine/languages/pclxl/images/vendor_strips.h"
#include "engine/languages/pclxl/operators/families.h"

// JetReady and FastRaster, in which HP's host-based lasers take a page as strips inside VendorUnique.
namespace pcl::xl {
namespace {

/// Decodes rows that follow each other until the data ends.
void addPredictedRows(Machine& machine, int method, Bytes data, int rows, std::size_t rowBytes, std::uint8_t fill) {
    ImageRun& image = *machine.work.image;
    PredictedRows decoder(method, rowBytes, fill);
    Buffer grey(rowBytes == image.rowBytes() ? 0 : image.rowBytes());
    for (int row = 0; row < rows && image.admitRows(); ++row) {
        const std::optional<std::size_t> length = decoder.decode(data);
        if (!length) {
            machine.failInData({"MissingData", fmt::format("The strip ends after {} of its {} rows.", row, rows)});
            return;
        }
        // In grey, mode 12 still sends three bytes for each pixel.
        for (std::size_t x = 0; x < grey.size(); ++x)
            grey[x] = decoder.row()[3 * x];
        image.addRow({grey.empty() ? decoder.row() : grey, data.first(*length), method});
        data = data.subspan(*length);
    }
}

void fastRasterStrip(Machine& machine, Bytes data) {
    // The printer counts from the corner of the area that it can print.
    constexpr double margin = inch / 6;
    const FastRasterHeader header = fastRasterHeader(data);
    const Bytes rows = slice(data, FastRasterHeader::size);
    machine.state.marked = true;
    if (header.resolution == 0 || header.width == 0 || header.height == 0 || header.bitsPerPixel != 1) {
        machine.fail("IllegalDataValue",
                     "The FastRaster strip's header has no size, no resolution or a depth other than 1.");
        return;
    }
    if (header.compression != FastRasterHeader::deltaPlus && header.compression != FastRasterHeader::raw) {
        machine.recorder.report(ProblemId::XlNotDrawn, "FastRaster compression {} is not known.", header.compression);
        return;
    }
    if (machine.page() == nullptr)
        return;
    const double dot = inch / header.resolution;
    const Frame page = frameOn(machine.state.sheetBox(), machine.state.setup.orientation);
    const Picture picture{.width = header.width,
                          .height = header.height,
                          .bitsPerSample = 1,
                          .colours = {ColourSpace::Kind::InvertedGrey},
                          .size = Point{1.0 * header.width, 1.0 * header.height}};
    ImageRun& image =
        machine.work.image.emplace(machine, picture,
                                   Affine{page.toSheet(Point{margin + header.left * dot, margin + header.top * dot}),
                                          turned({dot, 0}, page.turns), turned({0, dot}, page.turns)});
    if (header.compression == FastRasterHeader::deltaPlus)
        addPredictedRows(machine, method::deltaPlus, rows, header.height, picture.rowBytes(), 0);
    else if (const auto error = decodeBlock({slice(rows, 0, picture.rowBytes() * header.height), method::unencoded,
                                             header.height, picture.rowBytes(), 1},
                                            machine.work.seed, [&](const DecodedRow& row) { image.addRow(row); }))
        machine.failInData(*error);
    closeImage(machine);
}

void beginJetReady(Machine& machine, const Command& command, Bytes data) {
    const int width = std::clamp(command.wholeOr(Attribute::SourceWidth, 0), 0, int{UINT16_MAX});
    const int height = std::clamp(command.wholeOr(Attribute::SourceHeight, 0), 0, int{UINT16_MAX});
    const bool grey = command.wholeOr(Attribute::VUAttr5, 1) == 0;
    const Picture picture{.width = width,
                          .height = height,
                          .colours = {grey ? ColourSpace::Kind::InvertedGrey : ColourSpace::Kind::Rgb},
                          .size = Point{1.0 * width, 1.0 * height},
                          .jetReady = true};
    machine.state.download = {.scope = Scope::Image, .begunAt = machine.offset(), .picture = picture};
    if (width == 0 || height == 0) {
        machine.fail("MissingAttribute", "A JetReady image needs a SourceWidth and a SourceHeight.");
        return;
    }
    const std::optional<Point> corner = machine.needCursor();
    if (!corner || machine.page() == nullptr)
        return;
    const Affine& transform = machine.graphics.transform;
    machine.work.image.emplace(machine, picture, Affine{*corner, transform.xAxis, transform.yAxis}).quantisers =
        jetReadyQuantisers(data);
}

void addJetReadyJpeg(Machine& machine, Bytes scan, int rows) {
    ImageRun& image = *machine.work.image;
    const Picture& picture = machine.state.download.picture;
    const std::size_t components = picture.directRgb() ? 3 : 1;
    Buffer jpeg =
        jpegHeader(scan) ? Buffer{} : jpegPreamble(picture.width, rows, std::span(image.quantisers).first(components));
    const std::size_t preamble = jpeg.size();
    append(jpeg, scan);
    const JpegResult result = decodeJpeg(jpeg, JpegColours::AsStored, rows, [&](const JpegRow& row) {
        if (picture.directRgb())
            jetReadyToRgb(row.pixels);
        const std::size_t first = std::max(row.offset, preamble) - preamble;
        image.addRow({row.pixels, scan.subspan(first, std::max(row.offset + row.length, preamble) - preamble - first),
                      method::jpeg});
    });
    if (!result.fault.empty())
        machine.failInData({result.cutOff ? "MissingData" : "IllegalDataValue",
                            fmt::format("The strip's JPEG data is damaged: {}.", result.fault)});
}

void jetReadyStrip(Machine& machine, const Command& command, Bytes data) {
    Picture& picture = machine.state.download.picture;
    if (!picture.jetReady) {
        machine.fail("IllegalOperatorSequence", "A JetReady strip comes before its image has begun.");
        return;
    }
    const int rows = std::clamp(command.wholeOr(Attribute::BlockHeight, 0), 0, int{UINT16_MAX});
    picture.rowsRead = std::min(picture.rowsRead + rows, INT32_MAX / 2);
    machine.state.marked = true;
    if (!machine.work.image || rows == 0 || !machine.work.image->admitRows())
        return;
    const JetReadyRecord record = jetReadyRecord(data);
    if (record.kind == JetReadyRecord::lossless && jpegHeader(record.data))
        machine.recorder.report(ProblemId::NotActedOn,
                                "The strip is marked as lossless but holds a JPEG, which is what "
                                "HPLIP sends without its plug-in. It is drawn as a JPEG.");
    if (record.kind == JetReadyRecord::jpeg || jpegHeader(record.data))
        addJetReadyJpeg(machine, record.data, rows);
    else if (record.kind == JetReadyRecord::lossless)
        addPredictedRows(machine, method::jetReadyLossless, record.data, rows, sizeof(Rgb) * picture.width,
                         picture.directRgb() ? 0xFF : 0);
    else
        machine.recorder.report(ProblemId::XlNotDrawn, "A JetReady strip of kind {:04X} is not known.", record.kind);
}

void endJetReady(Machine& machine) {
    if (!machine.state.download.picture.jetReady)
        return;
    closeImage(machine);
    machine.state.download = {};
}

void vendorUnique(Machine& machine, const Command& command) {
    const std::uint32_t kind = command.extension();
    const Bytes data = command.data.value_or(machine.job.subspan(machine.offset(), 0));
    if (kind == extension::jetReadyStrip) {
        jetReadyStrip(machine, command, data);
        return;
    }
    if (kind != extension::jetReadyBegin && kind != extension::jetReadyEnd && kind != extension::fastRasterStrip) {
        machine.recorder.report(ProblemId::NotActedOn, "VendorUnique {:08X} is listed and skipped.", kind);
        return;
    }
    endJetReady(machine);
    if (!machine.state.inPage || machine.state.download.scope != Scope::Anywhere)
        machine.fail("IllegalOperatorSequence", "A maker's image must stand in a page, and outside any other image.");
    else if (kind == extension::jetReadyBegin)
        beginJetReady(machine, command, data);
    else if (kind == extension::fastRasterStrip)
        fastRasterStrip(machine, data);
}

} // namespace

Bindings vendorBindings() {
    return {{Op::VendorUnique, vendorUnique}};
}

} // namespace pcl::xl
