#include "engine/analyse/comparison/compare_rows.h"

#include "engine/analyse/comparison/placed_rows.h"
#include "engine/base/cancelling.h"
#include "engine/render/projection.h"

#include <set>

namespace pcl {
namespace {

using Placed = PlacedRows::Entry;

/// One of the two pages.
struct RowSide {
    RowSide(const Page& of, double dpi) : page(of), rows(of, dpi) {}

    int channelOf(const Placed& row) const { return page.slotOf(*row.record).channel; }

    /// A row's byte, also past those that are stored.
    std::uint8_t byteOf(const Placed& row, std::size_t at) const {
        if (at < row.record->stored)
            return row.record->pixels[at];
        return !page.componentOf(*row.record).startsWhite() ? 0 : at % 3 == 2 ? 0xFE : 0xFF;
    }

    /// The first pixel that leaves ink, in the sheet's pixels.
    std::optional<double> firstInk(const Placed& row) const {
        const RasterBlock& block = page.blocks[row.record->block];
        const Palette& palette = *page.marks[block.mark].paint.palette;
        const Component& component = page.componentOf(*row.record);
        const double stored = row.record->stored * 8.0 / component.bitsPerPixel;
        const double pixels = fillIsWhite(*block.format, palette) ? stored : row.box.width() / row.pixelWidth - 0.5;
        for (std::int64_t pixel = 0; pixel < floorToInt(std::ceil(pixels)); ++pixel)
            if (!isWhitePixel(row.record->bytes(), pixel * component.bitsPerPixel, component, palette))
                return row.box.left + static_cast<double>(pixel) * row.pixelWidth;
        return std::nullopt;
    }

    /// What this page has in the place of the other's row: the same plane, if their rasters have the same.
    const Placed* partnerOf(const Placed& row, const RowSide& other) const {
        const Placed* best = nullptr;
        for (const Placed* own : rows.along(row.turns, (row.box.top + row.box.bottom) / 2)) {
            const bool otherPlane = own->format == row.format && channelOf(*own) != other.channelOf(row);
            const bool apart = own->box.left >= row.box.right || own->box.right <= row.box.left;
            const auto distance = [&](const Placed* from) { return std::abs(from->box.left - row.box.left); };
            if (!otherPlane && !apart && (best == nullptr || distance(own) < distance(best)))
                best = own;
        }
        return best;
    }

    const Page& page;
    PlacedRows rows;
};

class RowComparer {
public:
    RowComparer(const Page& a, const Page& b, const ChangedLines& changed)
        : a_(a, changed.dpi), b_(b, changed.dpi), changed_(changed) {}

    std::vector<RowDifference> run() {
        std::set<const Placed*> paired;
        for (const Placed& row : a_.rows.all())
            compare(&row, *paired.insert(b_.partnerOf(row, a_)).first);
        for (const Placed& row : b_.rows.all())
            if (!paired.contains(&row) && a_.partnerOf(row, b_) == nullptr)
                compare(nullptr, &row);
        std::ranges::stable_sort(found_, {}, [](const Found& pair) { return pair.either().stripTop; });
        std::vector<RowDifference> rows;
        for (const Found& pair : found_) {
            const std::optional<double> x = rows.size() < rowsWithOpcodes ? pair.x : std::nullopt;
            rows.push_back({a_.page.number, PlacedRows::lineOf(pair.either()),
                            pair.a != nullptr ? std::optional(a_.rows.describe(*pair.a, x)) : std::nullopt,
                            pair.b != nullptr ? std::optional(b_.rows.describe(*pair.b, x)) : std::nullopt});
        }
        return rows;
    }

private:
    struct Found {
        const Placed* a;
        const Placed* b;
        std::optional<double> x;

        const Placed& either() const { return a != nullptr ? *a : *b; }
    };

    /// Whether the pictures of the pages differ anywhere along the row.
    bool shows(const Placed& row) const {
        const std::vector<bool>& lines = row.turns % 2 == 0 ? changed_.across : changed_.down;
        const int count = static_cast<int>(lines.size());
        const int first = std::max(floorToInt(row.box.top + 1e-6), 0);
        for (int line = first; line < std::min(std::max(roundToInt(row.box.bottom), first + 1), count); ++line)
            if (lines[row.turns >= 2 ? count - 1 - line : line])
                return true;
        return false;
    }

    /// For rows that start at the same place and have the same format.
    std::optional<double> firstOtherPixel(const Placed& a, const Placed& b) const {
        if (std::ranges::equal(a.record->bytes(), b.record->bytes()))
            return std::nullopt;
        for (std::size_t at = 0; at < std::max(a.record->stored, b.record->stored); ++at) {
            if (const auto bits = static_cast<std::uint8_t>(a_.byteOf(a, at) ^ b_.byteOf(b, at)); bits != 0) {
                const std::size_t pixel =
                    (at * 8 + std::countl_zero(bits)) / a_.page.componentOf(*a.record).bitsPerPixel;
                return a.box.left + static_cast<double>(pixel) * a.pixelWidth;
            }
        }
        return std::nullopt;
    }

    void compare(const Placed* a, const Placed* b) {
        CancelScope::check();
        if (a != nullptr && b != nullptr && a->format == b->format && a->box.left == b->box.left) {
            // An ink that lies under black, or a dot finer than the pictures, is sent though it does not show.
            const bool mayBeHidden = a_.page.blocks[a->record->block].format->channels.size() > 1 ||
                                     std::min(a->pixelWidth, a->box.height()) < 1 - 1e-6;
            if (const auto x = firstOtherPixel(*a, *b); x && (mayBeHidden || shows(*a)))
                found_.push_back({a, b, x});
            return;
        }
        if (!shows(a != nullptr ? *a : *b))
            return;
        const std::optional<double> inkOfA = a != nullptr ? a_.firstInk(*a) : std::nullopt;
        const std::optional<double> inkOfB = b != nullptr ? b_.firstInk(*b) : std::nullopt;
        if (inkOfA || inkOfB)
            found_.push_back({a, b, inkOfA && inkOfB ? std::nullopt : inkOfA ? inkOfA : inkOfB});
    }

    RowSide a_;
    RowSide b_;
    const ChangedLines& changed_;
    std::vector<Found> found_;
};

} // namespace

std::vector<RowDifference> differingRows(const Page& a, const Page& b, const ChangedLines& changed) {
    return RowComparer(a, b, changed).run();
}

std::vector<RowDifference> rowsOnlyIn(const Page& page, std::optional<ComparedRow> RowDifference::* side) {
    const RowSide only(page, defaultResolution(page));
    std::vector<RowDifference> rows;
    for (const Placed& row : only.rows.all())
        if (only.firstInk(row))
            rows.emplace_back(RowDifference{page.number, PlacedRows::lineOf(row)}).*side = only.rows.describe(row, {});
    return rows;
}

} // namespace pcl
