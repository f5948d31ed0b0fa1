#pragma once

#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

namespace pcl::ui {

/// The job's settings, sheets and sides, and where its bytes go.
class SummaryPanel : public Panel {
    Q_OBJECT

public:
    explicit SummaryPanel(Session& session);

protected:
    void refresh() override;

private:
    ListView* list_;
};

} // namespace pcl::ui
