#pragma once

#include "engine/analyse/comparison/compare.h"

namespace pcl {

/// The rows that a page prints, by their place in a picture of its sheet.
class PlacedRows {
public:
    struct Entry {
        const RowRecord* record = nullptr;
        int turns = 0;
        Box box;             ///< In pixels of the sheet, so turned that the row runs across it.
        double stripTop = 0; ///< Of the strip that it is sent in.
        double pixelWidth = 1;
        std::size_t format = 0; ///< Equal for rasters whose planes mean the same.
    };

    PlacedRows(const Page& page, double dpi);

    /// In the order in which they are sent.
    const std::vector<Entry>& all() const { return entries_; }
    /// The planes that a line of the turned sheet passes through, in that order.
    std::vector<const Entry*> along(int turns, double y) const;

    /// `x` is the first pixel at which the row is wrong, if that is known.
    ComparedRow describe(const Entry& entry, std::optional<double> x) const;
    /// The line of the sheet that the entry is, in rows of its own height, as `rows` counts them.
    static int lineOf(const Entry& entry) { return roundToInt(entry.box.top / entry.box.height()); }

private:
    const Page& page_;
    std::vector<Entry> entries_;
    std::vector<const Entry*> fromTop_;
    double tallest_ = 0;
};

} // namespace pcl
