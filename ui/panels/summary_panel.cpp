#include "ui/panels/summary_panel.h"

#include "engine/analyse/statistics/summary.h"

namespace pcl::ui {

SummaryPanel::SummaryPanel(Session& session)
    : Panel(session, tr("Summary")), list_(new ListView({{tr("Item"), 24}, {tr("Value")}}, tr("Summary"))) {
    list_->setPlaceholder(tr("The summary follows when all pages have been checked."));
    add(list_, 1);
    refreshOn(session.document(), &Document::jobChanged);
    refreshOn(session.document(), &Document::surveyed);
}

void SummaryPanel::refresh() {
    const auto& survey = session().document().survey();
    list_->showFields(survey ? summaryFields(*session().job(), *survey) : Fields());
}

} // namespace pcl::ui
