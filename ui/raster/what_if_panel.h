#pragma once

#include "engine/analyse/statistics/what_if.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

#include <QPushButton>

namespace pcl::ui {

/// The size that the current row, the page and the job would have in each method.
class WhatIfPanel : public Panel {
    Q_OBJECT

public:
    explicit WhatIfPanel(Session& session);

protected:
    void refresh() override;

private:
    void weighJob();
    void showSizes();

    ListView* list_;
    QPushButton* wholeJob_;
    std::weak_ptr<const Page> weighed_;
    std::optional<WhatIf> page_;
    std::optional<WhatIf> job_;
    Worker pageWorker_{this};
    Worker jobWorker_{this};
};

} // namespace pcl::ui
