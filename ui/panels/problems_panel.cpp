#include "ui/panels/problems_panel.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "ui/core/words.h"
#include "ui/why/answer_view.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QRegularExpression>
#include <QScopedValueRollback>

namespace pcl::ui {

ProblemsPanel::ProblemsPanel(Workbench& bench)
    : Panel(bench.session, tr("Problems")), bench_(bench),
      list_(new ListView({{tr("Problem")}, {tr("Count"), 6, true}, {tr("Page"), 5, true}, {tr("Offset"), 8, true}},
                         tr("Problems"))),
      repairs_(new RepairBar(bench.document)) {
    list_->setOpensGroups(false);
    setName(*explanation_, tr("Explanation"));
    explanation_->setFrameShape(QFrame::NoFrame);
    explanation_->hide();
    add(splitterOf(Qt::Vertical, list_, 2, explanation_, 3), 1);
    add(repairs_);
    goOnLinks(*explanation_, bench.session);
    setFocusProxy(list_);
    connect(list_, &TreeView::chosen, this, [this](const QModelIndex& index) {
        const QScopedValueRollback guard(choosing_, true);
        const ListPlace place = ListModel::placeOf(index);
        const std::span<const Problem> all = kinds_[place.row].all;
        repairs_->offer(place.isChild() ? all.subspan(place.child, 1) : all);
        bench_.runner.goToProblem(problemAt(place));
    });
    connect(&bench.runner, &Runner::problemReached, this, &ProblemsPanel::showProblem);
    // The title has the count, so this panel keeps up even when it is closed.
    connect(&bench.document, &Document::jobChanged, this, &ProblemsPanel::gather);
    connect(&bench.document, &Document::surveyed, this, &ProblemsPanel::gather);
    connect(&bench.session, &Session::pageChanged, this, [this] {
        if (!bench_.document.survey() && !choosing_)
            gather();
    });
}

void ProblemsPanel::refresh() {
    list_->scrollTo(list_->currentIndex());
}

void ProblemsPanel::gather() {
    const auto& survey = bench_.document.survey();
    const PagePtr page = session().page();
    const std::span<const Problem> all = survey ? survey->problems : page ? page->problems : std::span<const Problem>();
    list_->lines().clear();
    kinds_.clear();
    std::vector<int> childCounts;
    int serious = 0;
    Severity worst = Severity::Note;
    for (const Problem& first : groupProblems(all)) {
        Kind& kind = kinds_.emplace_back(Kind{first});
        std::ranges::copy_if(all, std::back_inserter(kind.all),
                             [&](const Problem& problem) { return problem.id == first.id; });
        childCounts.push_back(kind.all.size() > 1 ? static_cast<int>(kind.all.size()) : 0);
        serious += first.severity() != Severity::Note ? 1 : 0;
        worst = std::max(worst, first.severity());
    }
    list_->lines().setLines(childCounts, [this](ListPlace place) {
        const Problem& problem = problemAt(place);
        return ListLine{{place.isChild() ? sentence(toQt(problem.message)) : toQt(kindOf(problem.id).title),
                         countText(problem.count), QString::number(problem.page), offsetText(problem.offset)},
                        place.isChild() ? QIcon() : severityIcon(problem.severity())};
    });
    list_->setPlaceholder(survey ? tr("No problems were found.")
                                 : tr("None on this page. The other pages have not been checked yet."));
    setWindowTitle(serious > 0 ? tr("Problems (%1)").arg(serious) : tr("Problems"));
    setWindowIcon(serious > 0 ? severityIcon(worst) : QIcon());
    explanation_->setVisible(!kinds_.empty());
    repairs_->offer({});
    if (!kinds_.empty())
        showProblem(kinds_.front().first);
}

const Problem& ProblemsPanel::problemAt(ListPlace place) const {
    return place.isChild() ? kinds_[place.row].all[place.child] : kinds_[place.row].first;
}

void ProblemsPanel::showProblem(const Problem& problem) {
    explain(problem);
    const auto kind = std::ranges::find(kinds_, problem.id, [](const Kind& each) { return each.first.id; });
    if (choosing_ || kind == kinds_.end())
        return;
    const auto child =
        static_cast<int>(std::ranges::find(kind->all, problem.offset, &Problem::offset) - kind->all.begin());
    const bool alone = child > 0 && child < std::ssize(kind->all);
    list_->showLine(list_->lines().indexOf({static_cast<int>(kind - kinds_.begin()), alone ? child : -1}));
    repairs_->offer(alone ? std::span(kind->all).subspan(child, 1) : std::span(kind->all));
}

void ProblemsPanel::explain(const Problem& problem) {
    const ProblemKind& kind = kindOf(problem.id);
    const auto advice = [](std::string_view text) {
        return toQt(text).toHtmlEscaped().replace(QRegularExpression("`([^`]*)`"), "<code>\\1</code>");
    };
    const QString heading =
        QString("<td style='color:%1; padding-right:8px; white-space:nowrap'>").arg(quietText(palette()).name());
    const auto line = [&](const QString& title, const QString& html) {
        return "<tr>" + heading + title + "</td><td>" + html + "</td></tr>";
    };
    const QString cause = problem.cause ? " " + offsetLink(*problem.cause, tr("Go there"), palette()) : QString();
    explanation_->setHtml("<table cellspacing=3>" +
                          line(tr("Here"), sentence(toQt(problem.message)).toHtmlEscaped() + cause) +
                          line(tr("A printer"), advice(kind.consequence)) + line(tr("Likely fix"), advice(kind.fix)) +
                          line(sentence(toQt(severityName(kind.severity))).chopped(1), toQt(kind.id)) + "</table>");
}

} // namespace pcl::ui
