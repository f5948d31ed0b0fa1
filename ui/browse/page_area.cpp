#include "ui/browse/page_area.h"

#include "ui/core/words.h"
#include "ui/page/step_slider.h"

#include <QGridLayout>

namespace pcl::ui {

PageArea::PageArea(Workbench& bench, PageView& page)
    : bench_(bench), findBar_(new FindBar(bench.finder, page)), thumbnails_(new ThumbnailStrip(bench)),
      rulers_{new Ruler(page, Qt::Horizontal), new Ruler(page, Qt::Vertical)} {
    setName(*corner_, tr("Unit of the rulers"));
    corner_->setAutoRaise(true);
    corner_->setFixedSize(rulers_[1]->maximumWidth(), rulers_[0]->maximumHeight());
    QFont small = font();
    small.setPointSizeF(fontInfo().pointSizeF() * 0.7);
    corner_->setFont(small);
    setName(*units_, tr("Units"));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(findBar_, 0, 0, 1, 3);
    grid->addWidget(thumbnails_, 1, 0, 3, 1);
    grid->addWidget(corner_, 1, 1);
    grid->addWidget(rulers_[0], 1, 2);
    grid->addWidget(rulers_[1], 2, 1);
    grid->addWidget(&page, 2, 2);
    grid->addWidget(new StepSlider(bench), 3, 1, 1, 2);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(2, 1);

    connect(&bench.view, &ViewOptions::changed, this, &PageArea::showAids);
    connect(&bench.session, &Session::stateChanged, this, &PageArea::showUnit);
    // The corner has no room for the arrow that a button's own menu would give it.
    connect(corner_, &QToolButton::clicked, this, &PageArea::offerUnits);
    showAids();
}

void PageArea::showAids() {
    const ViewOptions& view = bench_.view;
    thumbnails_->setVisible(view.shows(Aid::Thumbnails));
    for (QWidget* part : std::array<QWidget*, 3>{corner_, rulers_[0], rulers_[1]})
        part->setVisible(view.shows(Aid::Rulers) || view.isMeasuring());
    showUnit();
}

void PageArea::showUnit() {
    if (corner_->isHidden())
        return;
    const std::vector<LengthUnit> units = lengthUnits(bench_.session);
    const LengthUnit& unit = units[std::min(bench_.view.rulerUnit(), units.size() - 1)];
    corner_->setText(unit.symbol);
    corner_->setToolTip(plainTip(tr("The rulers are in %1").arg(unit.name)));
    for (Ruler* ruler : rulers_)
        ruler->setUnit(unit.size);
}

void PageArea::offerUnits() {
    units_->clear();
    const std::vector<LengthUnit> units = lengthUnits(bench_.session);
    for (std::size_t index = 0; index < units.size(); ++index) {
        QAction* action = units_->addAction(plainEntry(sentence(units[index].name).chopped(1)), this,
                                            [this, index] { bench_.view.setRulerUnit(index); });
        action->setCheckable(true);
        action->setChecked(index == std::min(bench_.view.rulerUnit(), units.size() - 1));
    }
    units_->popup(corner_->mapToGlobal(corner_->rect().bottomLeft()));
}

} // namespace pcl::ui
