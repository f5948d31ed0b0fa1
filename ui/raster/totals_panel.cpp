#include "ui/raster/totals_panel.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/icons.h"

namespace pcl::ui {

TotalsPanel::TotalsPanel(Session& session)
    : Panel(session, tr("Totals")), list_(new ListView({{tr("Raster")},
                                                        {tr("Rows"), 9, true},
                                                        {tr("Encoded"), 12, true},
                                                        {tr("Decoded"), 14, true},
                                                        {tr("Ratio"), 8, true}},
                                                       tr("Totals"))) {
    add(list_, 1);
    connect(list_, &TreeView::chosen, this, [this](const QModelIndex& index) {
        if (const auto page = totalAt(ListModel::placeOf(index)).page)
            this->session().goTo({*page});
    });
    refreshOn(session.document(), &Document::jobChanged);
    refreshOn(session.document(), &Document::surveyed);
}

void TotalsPanel::refresh() {
    const auto& survey = session().document().survey();
    list_->setPlaceholder(survey ? tr("This job has no raster.")
                                 : tr("The totals follow when all pages have been checked."));
    list_->lines().clear();
    if (!survey || survey->rows.all.rows == 0)
        return;
    const RowTotals& totals = survey->rows;
    groups_ = {{{tr("Whole job"), totals.all}}, {{tr("By method")}}, {{tr("By component")}}, {{tr("By page")}}};
    for (const auto& [method, total] : totals.byMethod)
        groups_[1].push_back({toQt(methodName(method)), total, method});
    for (const auto& [colorant, total] : totals.byComponent)
        groups_[2].push_back({toQt(colorantName(colorant)), total});
    for (const auto& [page, total] : totals.byPage)
        groups_[3].push_back({tr("Page %1").arg(page), total, {}, page});
    const auto counts = childCountsOf(groups_, [](const auto& group) { return group.size() - 1; });
    list_->lines().setLines(counts, [this](ListPlace place) {
        const auto& [name, total, method, page] = totalAt(place);
        const auto ratio = compressionRatio(total.encoded, total.decoded);
        ListLine line{.cells = {name},
                      .icon = method ? swatchIcon(methodColour(*method)) : QIcon(),
                      .strong = !place.isChild(),
                      .bar = ratioBar(ratio, method)};
        if (total.rows > 0)
            line.cells << countText(total.rows) << countText(total.encoded) << countText(total.decoded)
                       << ratioText(ratio);
        return line;
    });
}

} // namespace pcl::ui
