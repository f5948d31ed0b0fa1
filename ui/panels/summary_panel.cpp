#include "ui/panels/summary_panel.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/statistics/summary.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

SummaryPanel::SummaryPanel(Session& session)
    : Panel(session, tr("Summary")), list_(new ListView({{tr("Item"), 24}, {tr("Value")}}, tr("Summary"))),
      origin_(new AnswerView(session, tr("Origin of the setting"))) {
    list_->setPlaceholder(tr("The summary follows when all pages have been checked."));
    add(splitterOf(Qt::Vertical, list_, 2, origin_, 1), 1);
    setFocusProxy(list_);
    connect(list_, &TreeView::chosen, this, &SummaryPanel::showOrigin);
    refreshOn(session.document(), &Document::jobChanged);
    refreshOn(session.document(), &Document::surveyed);
}

void SummaryPanel::refresh() {
    const auto& survey = session().document().survey();
    list_->showFields(survey ? summaryFields(*session().job(), *survey) : Fields());
    origin_->hide();
}

void SummaryPanel::showOrigin(const QModelIndex& line) {
    const QString name = line.siblingAtColumn(0).data().toString();
    origin_->setVisible(line.parent().data().toString() == "Settings");
    if (!origin_->isHidden())
        origin_->ask(tr("%1, on page 1:").arg(name), [job = session().job(), setting = name.toStdString()] {
            return originOfPageSetting(*job, *inspectPage(*job, 1), setting);
        });
}

} // namespace pcl::ui
