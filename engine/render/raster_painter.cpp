#include "engine/render/raster_painter.h"

#include "engine/render/bit_blit.h"
#include "engine/render/projection.h"

#include <cstring>

namespace pcl {
namespace {

int sourcePixelsIn(double pixelsPerSourcePixel) {
    constexpr int most = 8;
    return std::clamp(-floorToInt(1e-6 - 1 / pixelsPerSourcePixel), 1, most);
}

Point scaleOf(const RasterBlock& block, double scale) {
    if (!block.stretched || block.slant)
        return {scale, scale};
    const Area whole = nearestPixels(block.stripBox(0, *block.sourceHeight, block.fillWidth), scale);
    const Box local = inPixels(block.frame, scale).fromSheet(toBox(whole));
    return {std::max(local.right, 1.0) / block.fillWidth,
            std::max(local.bottom, 1.0) / (*block.sourceHeight * block.pixel.y)};
}

} // namespace

RasterPainter::RasterPainter(const Page& page, const Mark& mark, const RenderOptions& options)
    : mark_(mark), block_(page.blocks[std::get<RasterShape>(mark.shape).block]), format_(*block_.format),
      palette_(*mark.paint.palette), options_(options), frame_(inPixels(block_.frame, options.scale())),
      scale_(scaleOf(block_, options.scale())), rows_(page.rowsOf(block_)),
      ended_(Moment{block_.lastStep} <= options.until),
      depth_(isMonochrome(format_, palette_) ? Depth::Mono : Depth::Rgb),
      inverted_(depth_ == Depth::Mono && !fillIsWhite(format_, palette_)) {
    if (block_.scaled) {
        finerAcross_ = sourcePixelsIn(block_.pixel.x * options.scale());
        finerDown_ = sourcePixelsIn(block_.pixel.y * options.scale());
    }
    if (ended_) {
        strips_ = block_.strips;
        return;
    }
    rows_ = rows_.first(std::clamp(page.rowsAt(options.until), block_.firstRow, block_.endRow) - block_.firstRow);
    const auto last = std::find_if(rows_.rbegin(), rows_.rend(),
                                   [](const RowRecord& row) { return row.origin != RowRecord::Origin::Discarded; });
    if (last != rows_.rend()) {
        strips_ = last->strip + 1;
        openSlots_ = page.steps[last->step].leavesRowOpen() ? last->slot + 1 : 0;
    }
    for (const RasterBlock::Fill& fill : block_.fills) {
        if (fill.step <= options.until.step && fill.endStrip > strips_) {
            strips_ = fill.endStrip;
            openSlots_ = 0;
        }
    }
}

Area RasterPainter::stretchedExtent() const {
    return {0, 0, roundToInt(block_.fillWidth * scale_.x), roundToInt(strips_ * block_.pixel.y * scale_.y - 1e-6)};
}

Area RasterPainter::area() const {
    if (block_.stretched && !mark_.bounds.empty()) {
        const Area whole = block_.slant ? pixelsAround(block_.stripBox(0, strips_, block_.fillWidth), options_.scale())
                                        : nearestPixels(frame_.toSheet(toBox(stretchedExtent())));
        return whole.intersected(nearestPixels(block_.clip, options_.scale()));
    }
    Box local = block_.frame.fromSheet(mark_.bounds);
    local.bottom = std::min(local.bottom, strips_ * block_.pixel.y);
    if (mark_.bounds.empty() || local.empty())
        return {};
    // An edge that falls on a pixel's centre leaves that pixel out, as the columns and rows themselves do.
    const Area pixels = nearestPixels(local.moved(-1e-6, -1e-6), options_.scale());
    return pixels.empty() ? Area{} : nearestPixels(frame_.toSheet(toBox(pixels)));
}

Area RasterPainter::toLocal(Area part) const {
    return nearestPixels(frame_.fromSheet(toBox(part)));
}

bool RasterPainter::paintsInPlace() const {
    return frame_.turns == 0 && !block_.slant && !inverted_ && finerAcross_ * finerDown_ == 1;
}

std::span<const RowRecord> RasterPainter::rowsOfStrips(int first, int end) const {
    return {std::ranges::lower_bound(rows_, first, {}, &RowRecord::strip),
            std::ranges::lower_bound(rows_, end, {}, &RowRecord::strip)};
}

bool RasterPainter::isBlank(Area part) const {
    const Area local = toLocal(part);
    const double height = block_.pixel.y * scale_.y;
    return !block_.slant && fillIsWhite(format_, palette_) &&
           std::ranges::all_of(rowsOfStrips(floorToInt(local.top / height), floorToInt(local.bottom / height) + 1),
                               [](const RowRecord& row) { return row.stored == 0; });
}

/// Finds the planes at a position, in strips from the top. False where nothing is to be drawn, not even fill.
bool RasterPainter::gatherPlanes(double position, RasterPixels::Planes& planes) const {
    const int strip = floorToInt(position);
    const auto rowWithinStrip = [&](int channel) {
        return static_cast<int>((position - strip) * format_.rowsPerStrip(format_.componentOf(channel)));
    };
    const auto hidden = [&](int channel) {
        return options_.hidden.contains(format_.componentOf(channel).colorant, format_.channels[channel].plane);
    };
    planes.rows.assign(format_.channels.size(), nullptr);
    const auto first = std::ranges::lower_bound(rows_, strip, {}, &RowRecord::strip);
    for (auto row = first; row != rows_.end() && row->strip == strip; ++row) {
        if (row->origin == RowRecord::Origin::Dropped && ended_)
            return false;
        const Slot& slot = format_.slots[row->slot];
        if (row->origin != RowRecord::Origin::Discarded && slot.row == rowWithinStrip(slot.channel) &&
            !hidden(slot.channel))
            planes.rows[slot.channel] = &*row;
    }
    const bool open = openSlots_ > 0 && strip == strips_ - 1;
    planes.absent.assign(format_.components.size(), true);
    for (int channel = 0; channel < std::ssize(format_.channels); ++channel)
        if (!hidden(channel) && (!open || planes.rows[channel] != nullptr))
            planes.absent[format_.channels[channel].component] = false;
    return std::ranges::find(planes.absent, false) != planes.absent.end();
}

std::vector<const RowRecord*> RasterPainter::rowsAt(double y) const {
    RasterPixels::Planes planes;
    gatherPlanes((y + 1e-6) / block_.pixel.y, planes);
    return planes.rows;
}

void RasterPainter::paintRows(Area local, Point scale, Bitmap& bitmap, int left, int top) const {
    const RasterPixels pixels(block_, palette_, scale.x, local.left, local.right);
    RasterPixels::Planes planes;
    RasterPixels::Planes previous;
    for (int y = local.top; y < local.bottom; ++y) {
        std::uint8_t* row = bitmap.row(top + y - local.top);
        if (!gatherPlanes((y + 0.5 + 1e-6) / (block_.pixel.y * scale.y), planes)) {
            previous.rows.clear();
        } else if (depth_ == Depth::Mono) {
            pixels.addBits(planes, row, left);
        } else if (planes == previous) {
            std::memcpy(row + left * 3, row + left * 3 - bitmap.stride(), local.width() * std::size_t{3});
        } else {
            pixels.addColours(planes, row + left * 3);
            std::swap(planes, previous);
        }
    }
}

void RasterPainter::paintOn(Bitmap& bitmap, Area held, Area part) const {
    paintRows(toLocal(part), scale_, bitmap, part.left - held.left, part.top - held.top);
}

void RasterPainter::paintLocal(Area local, Point scale, Bitmap& tile) const {
    tile.reset(local.width(), local.height(), depth_);
    if (depth_ == Depth::Rgb && palette_.correction.clearColour() == black && format_.crd == 0)
        std::memset(tile.row(0), 0, tile.bytes().size());
    paintRows(local, scale, tile, 0, 0);
    if (inverted_)
        invertArea(tile,
                   {0, 0, std::min(roundToInt(block_.fillWidth * scale.x) - local.left, tile.width()), tile.height()});
}

/// Where several source pixels share one, the scale algorithm keeps the one that stands out from the background.
void RasterPainter::paintEnhanced(Area local, Bitmap& tile) const {
    const Point scale = Point{1.0 * finerAcross_, 1.0 * finerDown_} * options_.scale();
    const auto contrast = [this](Rgb colour) { return block_.darkBackground ? luminance(colour) : -luminance(colour); };
    tile.reset(local.width(), local.height(), depth_);
    Bitmap fine;
    for (int y = local.top; y < local.bottom; ++y) {
        paintLocal({local.left * finerAcross_, y * finerDown_, local.right * finerAcross_, (y + 1) * finerDown_}, scale,
                   fine);
        for (int x = fine.blank() ? tile.width() : 0; x < tile.width(); ++x) {
            Rgb kept = fine.pixel(x * finerAcross_, 0);
            for (int sample = 1; sample < finerAcross_ * finerDown_; ++sample) {
                const Rgb other = fine.pixel(x * finerAcross_ + sample % finerAcross_, sample / finerAcross_);
                kept = contrast(other) > contrast(kept) ? other : kept;
            }
            tile.setPixel(x, y - local.top, kept);
        }
    }
}

/// The image is drawn upright a small square at a time, and each pixel of the sheet is picked from that.
void RasterPainter::paintSlanted(Area part, Bitmap& tile) const {
    constexpr int side = 64;
    const Affine slant{block_.slant->origin * options_.scale(), block_.slant->xAxis, block_.slant->yAxis};
    const Affine turn{{}, slant.xAxis, slant.yAxis};
    const Affine toUpright{slant.source({}), turn.source({1, 0}), turn.source({0, 1})};
    tile.reset(part.width(), part.height(), depth_);
    Bitmap upright;
    for (int top = part.top; top < part.bottom; top += side) {
        for (int left = part.left; left < part.right; left += side) {
            const Area square = part.intersected({left, top, left + side, top + side});
            const Area local = nearestPixels(toUpright.around(toBox(square))).grown(1).intersected(stretchedExtent());
            // A transform that all but flattens the image leaves nothing worth drawing.
            if (local.empty() || std::max(local.width(), local.height()) > 16 * side)
                continue;
            paintLocal(local, scale_, upright);
            for (int pixel = 0; pixel < square.width() * square.height(); ++pixel) {
                const int x = left + pixel % square.width();
                const int y = top + pixel / square.width();
                const Point from = toUpright(Point{x + 0.5, y + 0.5});
                tile.setPixel(x - part.left, y - part.top,
                              upright.pixel(std::clamp(floorToInt(from.x), local.left, local.right - 1) - local.left,
                                            std::clamp(floorToInt(from.y), local.top, local.bottom - 1) - local.top));
            }
        }
    }
}

void RasterPainter::paintTile(Area part, Bitmap& tile) const {
    if (block_.slant) {
        paintSlanted(part, tile);
        return;
    }
    if (finerAcross_ * finerDown_ > 1)
        paintEnhanced(toLocal(part), tile);
    else
        paintLocal(toLocal(part), scale_, tile);
    if (frame_.turns != 0)
        tile = tile.turned(frame_.turns);
}

Point RasterPainter::ownPixel() const {
    Point finest = block_.pixel;
    for (const Component& component : format_.components)
        finest = {std::min(finest.x, block_.pixelWidth(component)),
                  std::min(finest.y, block_.pixel.y / format_.rowsPerStrip(component))};
    return finest;
}

Affine RasterPainter::ownPlacement() const {
    const Point corner = block_.stretched ? block_.frame.origin : frame_.origin * (1 / options_.scale());
    const Affine turn{corner, turned({1, 0}, frame_.turns), turned({0, 1}, frame_.turns)};
    return block_.slant.value_or(turn).after(Affine::scaling(ownPixel()));
}

Area RasterPainter::ownArea(bool withWhiteFill) const {
    const Point pixel = ownPixel();
    Box local = block_.slant ? Box{0, 0, block_.fillWidth, HUGE_VAL} : block_.frame.fromSheet(mark_.bounds);
    if (!withWhiteFill && fillIsWhite(format_, palette_) && palette_.correction.clearColour() == white)
        local.right = std::min(local.right, block_.dataWidth);
    local.bottom = std::min(local.bottom, strips_ * block_.pixel.y);
    if (mark_.bounds.empty() || local.empty())
        return {};
    return {floorToInt(local.left / pixel.x + 1e-6), floorToInt(local.top / pixel.y + 1e-6),
            -floorToInt(1e-6 - local.right / pixel.x), -floorToInt(1e-6 - local.bottom / pixel.y)};
}

void RasterPainter::paintOwn(Area part, Bitmap& tile) const {
    paintLocal(part, {1 / ownPixel().x, 1 / ownPixel().y}, tile);
}

} // namespace pcl
