#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"

#include <utility>

namespace pcl::xl {
namespace {

void beginImage(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    download.picture = announcedPicture(machine, command);
    const std::optional<Point> corner = machine.needCursor();
    download.refused = download.picture.width == 0 || !corner;
    if (download.refused || machine.page() == nullptr)
        return;
    const Affine& transform = machine.graphics.transform;
    machine.work.seed.clear();
    machine.work.image.emplace(machine, download.picture, Affine{*corner, transform.xAxis, transform.yAxis});
}

/// A printer goes by what a JPEG says of itself, but prints it in grey if the colour space is grey.
void adoptJpeg(Machine& machine, Block& block) {
    ImageRun& image = *machine.work.image;
    const std::optional<JpegHeader> header = jpegHeader(block.data);
    if (header && header->width > 0 && header->height > 0 && image.block().strips == 0) {
        Picture picture = machine.state.download.picture;
        picture.width = header->width;
        picture.bitsPerSample = 8;
        picture.indexed = false;
        if (header->components == 1 && picture.colours.kind == ColourSpace::Kind::Rgb)
            picture.colours.kind = ColourSpace::Kind::Grey;
        if (block.rows == picture.height)
            block.rows = picture.height = header->height;
        image.reformat(picture);
    }
    block.rowBytes = image.rowBytes();
    block.colours = image.jpegColours();
}

/// One JPEG may be cut into several blocks. Its rows are then listed with the last of them.
std::optional<Error> decodeJpegRows(Machine& machine, Block block) {
    ImageRun& image = *machine.work.image;
    const Picture& picture = machine.state.download.picture;
    const Bytes sent = block.data;
    const std::optional<JpegHeader> header = jpegHeader(sent);
    const bool goesOn =
        header ? header->height > block.rows && readU16(sent, sent.size() - 2) != 0xFFD9 : !image.pendingJpeg.empty();
    if (!goesOn) {
        adoptJpeg(machine, block);
        return decodeBlock(block, machine.work.seed, [&](const DecodedRow& row) { image.addRow(row); });
    }
    append(image.pendingJpeg, sent);
    if (picture.rowsRead < picture.height)
        return std::nullopt;
    const Buffer whole = std::exchange(image.pendingJpeg, {});
    block.data = whole;
    block.rows = picture.height - image.block().strips;
    adoptJpeg(machine, block);
    Bytes share = sent;
    return decodeBlock(block, machine.work.seed, [&](DecodedRow row) {
        row.encoded = slice(share, 0, sent.size() / block.rows + 1);
        row.encoded = row.encoded.empty() ? sent.last(0) : row.encoded;
        share = share.subspan(row.encoded.size());
        image.addRow(row);
    });
}

void readImage(Machine& machine, const Command& command) {
    const std::optional<Block> block = announcedBlock(machine, command);
    machine.state.marked = true;
    std::optional<ImageRun>& image = machine.work.image;
    if (!block || !image || !image->admitRows())
        return;
    const std::optional<Error> error =
        block->method == method::jpeg
            ? decodeJpegRows(machine, *block)
            : decodeBlock(*block, machine.work.seed, [&](const DecodedRow& row) { image->addRow(row); });
    if (error)
        machine.failInData(*error);
}

void endImage(Machine& machine, const Command& /*command*/) {
    const Picture& picture = machine.state.download.picture;
    if (picture.rowsRead != picture.height && !machine.state.stream.stoppedAt)
        machine.recorder.report(ProblemId::XlDoubtful, "The image's blocks have {}, but its SourceHeight is {}.",
                                counted(picture.rowsRead, "row"), picture.height);
}

} // namespace

Picture announcedPicture(Machine& machine, const Command& command) {
    Picture picture{.width = command[Attribute::SourceWidth].whole(),
                    .height = command[Attribute::SourceHeight].whole(),
                    .bitsPerSample = std::max(4 * command[Attribute::ColorDepth].whole(), 1),
                    .indexed = command[Attribute::ColorMapping].whole() == 1,
                    .colours = machine.graphics.colours,
                    .size = command[Attribute::DestinationSize].point()};
    if (picture.width == 0 || picture.height == 0 || picture.size.x == 0 || picture.size.y == 0) {
        machine.fail("IllegalAttributeValue",
                     "The picture is {} x {} pixels in {} x {} units, and none of them may be 0.", picture.width,
                     picture.height, picture.size.x, picture.size.y);
        return {};
    }
    const std::size_t entries = std::size_t{1} << picture.bitsPerSample;
    if (picture.indexed && !picture.colours.palette) {
        machine.fail("MissingPalette", "The pixels are indexed, but the latest SetColorSpace gave no palette.");
        picture.indexed = false;
        picture.colours.kind = ColourSpace::Kind::Grey;
    } else if (picture.indexed && (*picture.colours.palette)->entries.size() != entries) {
        machine.fail("ImagePaletteMismatch", "Pixels of {} need a palette of {} entries, and this one has {}.",
                     counted(picture.bitsPerSample, "bit"), entries, (*picture.colours.palette)->entries.size());
    }
    return picture;
}

std::optional<Block> announcedBlock(Machine& machine, const Command& command) {
    constexpr int widestPadding = 255;
    Picture& picture = machine.state.download.picture;
    const int rows = command[Attribute::BlockHeight].whole();
    const int padding = command.wholeOr(Attribute::PadBytesMultiple, 4);
    if (padding == 0)
        machine.fail("IllegalAttributeValue", "PadBytesMultiple must not be 0.");
    const std::optional<Bytes> data = rows == 0 ? std::nullopt : machine.takeData(command);
    picture.rowsRead = std::min(picture.rowsRead + rows, INT32_MAX / 2);
    if (!data || picture.width == 0)
        return std::nullopt;
    return Block{*data, methodOf(command[Attribute::CompressMode].whole()), rows, picture.rowBytes(),
                 static_cast<std::size_t>(std::clamp(padding, 1, widestPadding))};
}

void closeImage(Machine& machine) {
    if (machine.work.image)
        machine.work.image->close();
    machine.work.image.reset();
}

Bindings imageBindings() {
    return {{Op::BeginImage, beginImage}, {Op::ReadImage, readImage}, {Op::EndImage, endImage}};
}

} // namespace pcl::xl
