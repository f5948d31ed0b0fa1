#pragma once

#include "ui/compare/page_comparer.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/work_progress.h"

#include <QCheckBox>
#include <QTabWidget>

namespace pcl::ui {

/// Two jobs side by side: their settings, their commands and their pages.
class CompareWindow : public QWidget {
    Q_OBJECT

public:
    /// `openOther` runs on another thread, and gives job B.
    CompareWindow(JobPtr a, std::function<SourcePtr(const Progress&)> openOther, QWidget* parent);

Q_SIGNALS:
    /// The user has chosen a command of job A.
    void commandChosen(const pcl::JobPtr& job, pcl::Offset offset);

private:
    void showComparison(const JobPtr& b, Comparison comparison);
    void showCommands();

    JobPtr a_;
    std::vector<CommandPair> pairs_;
    std::vector<std::size_t> listed_; ///< Among the pairs.
    QLabel* names_;
    Banner* banner_ = new Banner;
    WorkProgress* progress_ = new WorkProgress;
    QTabWidget* tabs_ = new QTabWidget;
    ListView* settings_;
    ListView* commands_;
    QCheckBox* onlyDifferences_;
    PageComparer* pages_ = new PageComparer;
    Worker worker_{this};
};

} // namespace pcl::ui
