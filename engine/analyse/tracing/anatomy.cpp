#include "engine/analyse/tracing/anatomy.h"

#include "engine/codec/row_decoder.h"
#include "engine/render/raster_pixels.h"

namespace pcl {
namespace {

/// A row of one plane by itself: its bits as ink, or its pixels in their colours.
Bitmap rowPicture(const Page& page, const RowRecord& like, const RowRecord* row, int width) {
    const RasterBlock& block = page.blocks[like.block];
    const Component& component = page.componentOf(like);
    Bitmap picture(width, 1, component.bitsPerPixel == 1 ? Depth::Mono : Depth::Rgb);
    if (component.bitsPerPixel == 1) {
        orBits(picture.row(0), 0, row == nullptr ? Bytes{} : row->bytes(), 0, width);
        return picture;
    }
    const Channel& channel = block.format->channels[page.slotOf(like).channel];
    RasterPixels::Planes planes{std::vector<const RowRecord*>(block.format->channels.size()),
                                std::vector<bool>(block.format->components.size(), true)};
    planes.rows[page.slotOf(like).channel] = row;
    planes.absent[channel.component] = false;
    RasterPixels(block, *page.marks[block.mark].paint.palette, 1 / block.pixelWidth(component), 0, width)
        .addColours(planes, picture.row(0));
    return picture;
}

int pixelAtByte(std::size_t byte, int bitsPerPixel) {
    return floorToInt(static_cast<double>(byte) * 8 / bitsPerPixel);
}

} // namespace

std::pair<int, int> RowAnatomy::pixelsOf(const Opcode& opcode) const {
    return {pixelAtByte(shift + opcode.rowOffset, bitsPerPixel),
            pixelAtByte(shift + opcode.rowOffset + opcode.rowLength, bitsPerPixel)};
}

const Opcode* RowAnatomy::opcodeHolding(Offset offset) const {
    const auto found = std::ranges::find_if(opcodes, [&](const Opcode& opcode) {
        return offset >= payloadOffset + opcode.offset && offset < payloadOffset + opcode.offset + opcode.length;
    });
    return found == opcodes.end() ? nullptr : &*found;
}

RowAnatomy anatomyOf(const Page& page, RowIndex row) {
    constexpr int widest = 1 << 16;
    const RowRecord& record = page.rows[row];
    const RowRecord* seed = record.seed == none ? nullptr : &page.rows[record.seed];
    RowAnatomy anatomy{record.offset + record.header, opcodesOf(page, record), page.componentOf(record).bitsPerPixel,
                       record.shift};
    const auto pixelAt = [&](std::size_t byte) { return std::min(pixelAtByte(byte, anatomy.bitsPerPixel), widest); };
    const int width =
        std::max({pixelAt(record.decoded + record.shift), pixelAt(seed == nullptr ? 0 : seed->stored), 1});
    anatomy.seed = rowPicture(page, record, seed, width);
    anatomy.result = rowPicture(page, record, &record, width);
    anatomy.changes.reset(width, 1, Depth::Mono);
    for (const Opcode& opcode : anatomy.opcodes) {
        const auto [first, end] = anatomy.pixelsOf(opcode);
        fillBits(anatomy.changes.row(0), std::min(first, width), std::min(end, width));
    }
    return anatomy;
}

Box placeOf(const Page& page, RowIndex row, const Opcode& opcode) {
    const RowRecord& record = page.rows[row];
    const RasterBlock& block = page.blocks[record.block];
    const Component& component = page.componentOf(record);
    const double byteWidth = block.pixelWidth(component) * 8 / component.bitsPerPixel;
    Box box = block.frame.fromSheet(page.boxOf(record));
    box.left = static_cast<double>(record.shift + opcode.rowOffset) * byteWidth;
    box.right = box.left + static_cast<double>(opcode.rowLength) * byteWidth;
    return block.frame.toSheet(box);
}

std::optional<RowIndex> supplierOf(const Page& page, RowIndex row, std::size_t byte, std::size_t count) {
    for (; row != none; row = page.rows[row].seed) {
        const RowRecord& record = page.rows[row];
        if (!isDeltaMethod(record.rowMethod))
            return byte < record.decoded ? std::optional(row) : std::nullopt;
        if (std::ranges::any_of(opcodesOf(page, record), [=](const Opcode& opcode) {
                return std::max<std::size_t>(byte, opcode.rowOffset) <
                       std::min<std::size_t>(byte + count, opcode.rowOffset + opcode.rowLength);
            }))
            return row;
    }
    return std::nullopt;
}

} // namespace pcl
