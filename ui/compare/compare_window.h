#pragma once

#include "ui/compare/page_comparer.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/work_progress.h"

#include <QCheckBox>
#include <QTabWidget>

namespace pcl::ui {

/// Two jobs side by side: their settings, commands, pages and rows. B may also be the picture that A was made from.
class CompareWindow : public QWidget {
    Q_OBJECT

public:
    /// `openOther` runs on another thread, and gives B.
    CompareWindow(JobPtr a, std::function<SourcePtr(const Progress&)> openOther, QWidget* parent);

Q_SIGNALS:
    /// The user has chosen a command of job A.
    void commandChosen(const pcl::JobPtr& job, pcl::Offset offset);
    /// The user has chosen a row of job A. The bytes are those of the opcode at fault, if that is known.
    void rowChosen(const pcl::JobPtr& job, pcl::Offset offset, std::uint64_t length);

private:
    struct Result {
        SourcePtr b;
        Comparison comparison;
        PageComparer::OtherPages pages;
    };

    static Result compared(const Job& a, const SourcePtr& b, const Progress& progress);
    void showComparison(Result result);
    void showRows(Comparison& comparison);
    void chooseRow(const RowDifference& row);
    void showCommands();

    JobPtr a_;
    std::vector<CommandPair> pairs_;
    std::vector<std::size_t> listed_; ///< Among the pairs.
    std::vector<RowDifference> differingRows_;
    QLabel* names_;
    Banner* banner_ = new Banner;
    WorkProgress* progress_ = new WorkProgress;
    QTabWidget* tabs_ = new QTabWidget;
    ListView* settings_;
    ListView* commands_;
    ListView* rows_;
    QCheckBox* onlyDifferences_;
    PageComparer* pages_ = new PageComparer;
    Worker worker_{this};
};

} // namespace pcl::ui
