#pragma once

#include "ui/core/workbench.h"
#include "ui/why/repair_bar.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

#include <QTextBrowser>

namespace pcl::ui {

/// The job's problems by kind, with what a printer does about the chosen one and its repair.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workbench& bench);

protected:
    void refresh() override;

private:
    struct Kind {
        Problem first; ///< With the count of all.
        std::vector<Problem> all;
    };

    void gather();
    const Problem& problemAt(ListPlace place) const;
    void showProblem(const Problem& problem);
    void explain(const Problem& problem);

    Workbench& bench_;
    ListView* list_;
    QTextBrowser* explanation_ = new QTextBrowser;
    RepairBar* repairs_;
    std::vector<Kind> kinds_;
    bool choosing_ = false;
};

} // namespace pcl::ui
