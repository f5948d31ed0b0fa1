#pragma once

#include "engine/analyse/statistics/coverage.h"
#include "ui/core/workbench.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

namespace pcl::ui {

/// The page's inks and planes with their coverage, each of which can be hidden, and the choice of heat map.
class PlanesPanel : public Panel {
    Q_OBJECT

public:
    explicit PlanesPanel(Workbench& bench);

protected:
    void refresh() override;

private:
    std::span<const PlaneCoverage> planesAt(ListPlace place) const;
    void showPlanes();
    void setShown(ListPlace place, bool shown);

    ListView* list_;
    std::vector<std::vector<PlaneCoverage>> inks_;
    Worker worker_{this};
};

} // namespace pcl::ui
