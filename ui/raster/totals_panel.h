#pragma once

#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

namespace pcl::ui {

/// The job's raster bytes, by method, component and page.
class TotalsPanel : public Panel {
    Q_OBJECT

public:
    explicit TotalsPanel(Session& session);

protected:
    void refresh() override;

private:
    struct Total {
        QString name;
        RowTotal total;
        std::optional<int> method;
        std::optional<int> page;
    };

    const Total& totalAt(ListPlace place) const { return groups_[place.row][place.child + 1]; }

    ListView* list_;
    std::vector<std::vector<Total>> groups_; ///< Each begins with its heading.
};

} // namespace pcl::ui
