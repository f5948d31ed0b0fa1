#pragma once

#include "ui/core/workbench.h"
#include "ui/widgets/filter_edit.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

namespace pcl::ui {

/// The commands at which running stops, and the condition on which it stops anywhere.
class BreakpointsPanel : public Panel {
    Q_OBJECT

public:
    explicit BreakpointsPanel(Workbench& bench);

    void editCondition() { condition_->startEditing(); }

protected:
    void refresh() override;

private:
    std::optional<Offset> currentBreakpoint() const;

    Breakpoints& breakpoints_;
    FilterEdit* condition_;
    ListView* list_;
};

} // namespace pcl::ui
