#include "engine/analyse/comparison/placed_rows.h"

#include "engine/base/hash.h"
#include "engine/page/raster/row_words.h"
#include "engine/render/projection.h"

namespace pcl {

PlacedRows::PlacedRows(const Page& page, double dpi) : page_(page) {
    const double scale = dpi / inch;
    const Box sheet = toBox(Projection(page, dpi, false).extent());
    for (const RasterBlock& block : page.blocks) {
        const RasterFormat& format = *block.format;
        const int turns = block.frame.turns & 3;
        const Point corner = frameOn(sheet, turns).fromSheet(inPixels(block.frame, scale).origin);
        const double right = corner.x + std::max(block.fillWidth, block.dataWidth) * scale;
        const std::size_t formatKey = hashOf(asBytes(format.signature()));
        for (const RowRecord& row : page.rowsOf(block)) {
            if (row.origin == RowRecord::Origin::Discarded || row.origin == RowRecord::Origin::Dropped)
                continue;
            const Component& component = page.componentOf(row);
            const double height = block.pixel.y * scale / format.rowsPerStrip(component);
            const double stripTop = corner.y + row.strip * block.pixel.y * scale;
            const double top = stripTop + page.slotOf(row).row * height;
            entries_.push_back({&row,
                                turns,
                                {corner.x, top, right, top + height},
                                stripTop,
                                block.pixelWidth(component) * scale,
                                formatKey});
            tallest_ = std::max(tallest_, height);
        }
    }
    fromTop_.reserve(entries_.size());
    for (const Entry& entry : entries_)
        fromTop_.push_back(&entry);
    std::ranges::stable_sort(fromTop_, {}, [](const Entry* entry) { return entry->box.top; });
}

std::vector<const PlacedRows::Entry*> PlacedRows::along(int turns, double y) const {
    // A page of very many rasters side by side must not take quadratic time.
    constexpr int mostTried = 1024;
    std::vector<const Entry*> found;
    auto after = std::ranges::upper_bound(fromTop_, y, {}, [](const Entry* entry) { return entry->box.top; });
    for (int tried = 0; after != fromTop_.begin() && tried < mostTried; ++tried) {
        const Entry* entry = *--after;
        if (entry->box.top + tallest_ <= y)
            break;
        if (entry->turns == turns && entry->box.bottom > y)
            found.push_back(entry);
    }
    std::ranges::sort(found);
    return found;
}

ComparedRow PlacedRows::describe(const Entry& entry, std::optional<double> x) const {
    const RowRecord& row = *entry.record;
    ComparedRow described{.offset = page_.steps[row.step].offset,
                          .title = rowTitle(page_, row),
                          .method = row.method,
                          .fault = {.offset = row.offset, .length = row.encoded}};
    if (!x)
        return described;
    const int pixel = std::max(floorToInt((*x - entry.box.left) / entry.pixelWidth + 1e-6), 0);
    const std::size_t byte = static_cast<std::size_t>(pixel) * page_.componentOf(row).bitsPerPixel / 8;
    described.pixel = pixel;
    const std::vector<Opcode> opcodes = opcodesOf(page_, row);
    const auto writer = std::ranges::find_if(opcodes, [&](const Opcode& opcode) {
        return byte >= row.shift + opcode.rowOffset && byte < row.shift + opcode.rowOffset + opcode.rowLength;
    });
    if (writer != opcodes.end())
        described.fault = {"Opcode", writer->meaning, row.offset + row.header + writer->offset, writer->length};
    else if (!opcodes.empty() || row.encoded == 0)
        described.fault.value = isDeltaMethod(row.rowMethod) ? "no opcode writes it, so it is as in the seed row"
                                                             : "the row ends before it";
    return described;
}

} // namespace pcl
