#pragma once

#include "ui/why/answer_view.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

namespace pcl::ui {

/// The job's settings, sheets and sides, and where its bytes go. A chosen setting shows who set it.
class SummaryPanel : public Panel {
    Q_OBJECT

public:
    explicit SummaryPanel(Session& session);

protected:
    void refresh() override;

private:
    void showOrigin(const QModelIndex& line);

    ListView* list_;
    AnswerView* origin_;
};

} // namespace pcl::ui
