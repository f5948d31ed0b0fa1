#pragma once

#include "ui/widgets/bar_delegate.h"

namespace pcl::ui {

/// Paints a command's sequence, name and meaning in one cell, each in a style of its own.
class CommandDelegate : public BarDelegate {
public:
    using BarDelegate::BarDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace pcl::ui
