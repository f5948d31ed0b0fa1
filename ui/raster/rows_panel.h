#pragma once

#include "ui/raster/row_chart.h"
#include "ui/widgets/panel.h"

#include <QLabel>
#include <QTableView>

namespace pcl::ui {

/// The raster rows of the page that pass the filter, as a chart and a table.
class RowsPanel : public Panel {
    Q_OBJECT

public:
    explicit RowsPanel(Session& session);

protected:
    void refresh() override;

private:
    void showMoment();
    void choose(RowIndex row);

    RowModel* model_ = new RowModel(this);
    RowChart* chart_ = new RowChart;
    QTableView* table_;
    QWidget* content_;
    QLabel* nothing_;
    bool following_ = false; ///< The table is being moved by the session, not by the user.
    Worker sorter_{this};
};

} // namespace pcl::ui
