#include "ui/page/heat_layer.h"

#include "engine/analyse/statistics/rows.h"
#include "engine/base/text.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/icons.h"

#include <set>

namespace pcl::ui {
namespace {

struct StripLoad {
    std::uint64_t bytes = 0;
    std::uint32_t largestRow = 0;
    std::optional<int> method; ///< Of the largest row.
};

/// Very tall rasters share an entry among several strips, which then has the heaviest of them.
std::vector<StripLoad> loadsOf(const Page& page, const RasterBlock& block) {
    constexpr int mostEntries = 16384;
    const int strips = std::max(block.strips, 1);
    std::vector<StripLoad> loads(std::min(strips, mostEntries));
    StripLoad load;
    int strip = 0;
    for (const RowRecord& row : page.rowsOf(block)) {
        if (std::exchange(strip, row.strip) != row.strip)
            load = {};
        load.bytes += row.encoded;
        if (isListed(row) && row.encoded >= load.largestRow)
            load = {load.bytes, row.encoded, row.method};
        StripLoad& entry = loads[std::clamp(strip, 0, strips - 1) * loads.size() / strips];
        entry = load.bytes >= entry.bytes ? load : entry;
    }
    return loads;
}

} // namespace

HeatLayer::HeatLayer(const Page& page, HeatMap kind) {
    constexpr double opacity = 0.42;
    std::vector<std::pair<const RasterBlock*, std::vector<StripLoad>>> blocks;
    std::uint64_t most = 1;
    for (const RasterBlock& block : page.blocks) {
        if (kind != HeatMap::Off && !page.rowsOf(block).empty()) {
            blocks.emplace_back(&block, loadsOf(page, block));
            most = std::max(most, std::ranges::max(blocks.back().second, {}, &StripLoad::bytes).bytes);
        }
    }
    std::set<int> methods;
    for (const auto& [block, loads] : blocks) {
        QImage strips(1, static_cast<int>(loads.size()), QImage::Format_ARGB32);
        strips.fill(Qt::transparent);
        for (int y = 0; y < strips.height(); ++y) {
            if (!loads[y].method)
                continue;
            methods.insert(*loads[y].method);
            // The root keeps a few heavy strips from leaving all others the same colour.
            const double share = std::sqrt(static_cast<double>(loads[y].bytes) / static_cast<double>(most));
            strips.setPixelColor(
                0, y,
                translucent(kind == HeatMap::Bytes ? heatColour(share) : methodColour(*loads[y].method), opacity));
        }
        const double width = block->frame.fromSheet(page.boxOf(page.rowsOf(*block).front())).width();
        tints_.push_back({block->frame, {width, std::max(block->strips, 1) * block->pixel.y}, strips});
    }
    if (kind == HeatMap::Method) {
        for (const int method : methods)
            legend_.emplace_back(methodColour(method), toQt(methodName(method)));
    } else if (!blocks.empty()) {
        for (const int quarters : {4, 3, 2, 1, 0})
            legend_.emplace_back(heatColour(quarters / 4.0),
                                 Canvas::tr("%1 a strip").arg(toQt(sizeText(most * quarters * quarters / 16))));
    }
}

void HeatLayer::paint(QPainter& painter, const Canvas& canvas) const {
    painter.save();
    painter.setClipRect(canvas.fromSheet(canvas.scene().page->sheet.box()).intersected(canvas.rect()));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
    for (const Tint& tint : tints_) {
        const QPointF origin = canvas.fromSheet(tint.frame.origin);
        const QPointF across = canvas.fromSheet(tint.frame.toSheet(Point{tint.size.x, 0})) - origin;
        const QPointF down =
            (canvas.fromSheet(tint.frame.toSheet(Point{0, tint.size.y})) - origin) / tint.strips.height();
        painter.setTransform({across.x(), across.y(), down.x(), down.y(), origin.x(), origin.y()});
        painter.drawImage(QPointF(), tint.strips);
    }
    painter.restore();

    const int line = painter.fontMetrics().height();
    int width = 0;
    for (const auto& [colour, words] : legend_)
        width = std::max(width, painter.fontMetrics().horizontalAdvance(words));
    QRect entry(line / 2, line / 2, width + 2 * line, line * 5 / 4);
    painter.setPen(canvas.palette().color(QPalette::Text));
    for (const auto& [colour, words] : legend_) {
        painter.fillRect(entry, translucent(canvas.palette().color(QPalette::Base), 0.9));
        swatchIcon(colour).paint(&painter, QRect(entry.topLeft(), QSize(entry.height(), entry.height())));
        painter.drawText(entry.adjusted(entry.height(), 0, 0, 0), Qt::AlignVCenter, words);
        entry.translate(0, entry.height());
    }
}

} // namespace pcl::ui
