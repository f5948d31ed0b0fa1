#pragma once

#include "ui/why/answer_view.h"
#include "ui/widgets/list_view.h"
#include "ui/widgets/panel.h"

#include <QLabel>

namespace pcl::ui {

/// The printer's state after the current command, with what that command changed, and the macros that it runs in.
/// A chosen setting shows who set it.
class StatePanel : public Panel {
    Q_OBJECT

public:
    explicit StatePanel(Session& session);

protected:
    void refresh() override;

private:
    void showCallStack();
    void showOrigin(const QModelIndex& line);
    void showState(const Fields& before, Fields after);

    ListView* state_;
    ListView* stack_;
    QLabel* changes_;
    AnswerView* origin_;
    std::vector<StepIndex> callers_; ///< Innermost first.
    Worker worker_{this};
};

} // namespace pcl::ui
