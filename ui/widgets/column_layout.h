#pragma once

#include "ui/widgets/column_model.h"

#include <QHeaderView>

namespace pcl::ui {

/// Keeps a header's sections at the widths that its model's columns ask for. The header owns it.
class ColumnLayout : public QObject {
public:
    ColumnLayout(QHeaderView& header, Columns columns);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void shareRoom();

    QHeaderView& header_;
    Columns columns_;
};

} // namespace pcl::ui
