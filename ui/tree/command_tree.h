#pragma once

#include "ui/tree/command_model.h"
#include "ui/widgets/tree_view.h"

namespace pcl::ui {

/// Shows the session's current command among the others, and lets the user choose another.
class CommandTree : public TreeView {
    Q_OBJECT

public:
    explicit CommandTree(Workbench& bench);

    /// The step of the selected line, which is the current one unless the user is browsing; of a group, its first.
    const Step* selectedStep() const;
    /// The same, but null for a group.
    const Step* selectedCommand() const;
    void runToSelection();

Q_SIGNALS:
    void selectedLineChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    CommandModel& commands() const { return *static_cast<CommandModel*>(model()); }
    void fitColumns();
    void loadPage();
    void showOutline(std::optional<std::vector<Outline::Node>> matches);
    void showMoment();
    void showSelection();
    void showHit(TextRange range);
    void reveal(const QModelIndex& index);
    void choose(const QModelIndex& index);

    Workbench& bench_;
    bool choosing_ = false;
    bool newPage_ = false;
    QList<QPersistentModelIndex> openedInPassing_; ///< Closed again when the current command leaves them.
    Worker matcher_{this};
};

} // namespace pcl::ui
