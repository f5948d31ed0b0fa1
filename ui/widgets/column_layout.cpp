#include "ui/widgets/column_layout.h"

#include <QEvent>

#include <algorithm>

namespace pcl::ui {

ColumnLayout::ColumnLayout(QHeaderView& header, Columns columns)
    : QObject(&header), header_(header), columns_(std::move(columns)) {
    header.setStretchLastSection(false);
    header.setHighlightSections(false);
    for (int section = 0; section < std::ssize(columns_); ++section)
        header.resizeSection(section, (columns_[section].width + 1) * header.fontMetrics().horizontalAdvance('0'));
    header.installEventFilter(this);
    connect(&header, &QHeaderView::sectionResized, this, [this](int section) {
        if (columns_[section].width != 0)
            shareRoom();
    });
}

bool ColumnLayout::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        shareRoom();
    return false;
}

// QHeaderView::Stretch would squeeze these columns to nothing, and they are the ones that name a line.
void ColumnLayout::shareRoom() {
    int room = header_.width();
    for (int section = 0; section < std::ssize(columns_); ++section)
        room -= columns_[section].width != 0 ? header_.sectionSize(section) : 0;
    auto sharers = static_cast<int>(std::ranges::count(columns_, 0, &Column::width));
    for (int section = 0; section < std::ssize(columns_); ++section) {
        if (columns_[section].width != 0)
            continue;
        const int least = columns_[section].leastWidth * header_.fontMetrics().horizontalAdvance('0');
        header_.resizeSection(section, std::max(room / sharers--, least));
        room -= header_.sectionSize(section);
    }
}

} // namespace pcl::ui
