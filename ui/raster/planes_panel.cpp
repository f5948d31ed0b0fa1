#include "ui/raster/planes_panel.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QComboBox>

namespace pcl::ui {
namespace {

QColor inkColour(Colorant colorant) {
    switch (colorant) {
    case Colorant::Black: return QRgb{0x404040};
    case Colorant::Cyan: return QRgb{0x00aeef};
    case Colorant::Magenta: return QRgb{0xec008c};
    case Colorant::Yellow: return QRgb{0xf2d500};
    case Colorant::LightCyan: return QRgb{0x8fdcf7};
    case Colorant::LightMagenta: return QRgb{0xf79ad0};
    case Colorant::Red: return QRgb{0xe03030};
    case Colorant::Green: return QRgb{0x30b050};
    case Colorant::Blue: return QRgb{0x3060e0};
    default: return Qt::gray;
    }
}

} // namespace

PlanesPanel::PlanesPanel(Workbench& bench)
    : Panel(bench.session, tr("Planes")),
      list_(new ListView({{tr("Shown")}, {tr("Ink coverage"), 24, true}}, tr("Planes"))) {
    list_->setPlaceholder(tr("This page has no raster."));
    auto* heat = new QComboBox;
    setName(*heat, tr("Heat map"));
    heat->addItems({tr("None"), tr("Bytes of each strip"), tr("Method of each strip")});
    add(list_, 1);
    add(rowOf({plainLabel(tr("Heat map over the page:")), heat, new QWidget}, 2));
    ViewOptions& view = bench.view;
    connect(heat, &QComboBox::activated, this, [&view](int index) { view.setHeatMap(static_cast<HeatMap>(index)); });
    connect(&view, &ViewOptions::changed, heat,
            [&view, heat] { heat->setCurrentIndex(static_cast<int>(view.heatMap())); });
    connect(&list_->lines(), &ListModel::checked, this, &PlanesPanel::setShown);
    connect(&bench.session, &Session::hiddenPlanesChanged, this, &PlanesPanel::showPlanes);
    refreshOn(bench.session, &Session::pageChanged);
}

void PlanesPanel::refresh() {
    worker_.run(
        [page = session().page()](const Task&) { return page ? coverageOf(*page) : std::vector<PlaneCoverage>(); },
        [this](const std::vector<PlaneCoverage>& planes) {
            list_->lines().clear();
            inks_.clear();
            for (const PlaneCoverage& plane : planes) {
                const auto ink =
                    std::ranges::find(inks_, plane.colorant, [](const auto& each) { return each.front().colorant; });
                (ink == inks_.end() ? inks_.emplace_back() : *ink).push_back(plane);
            }
            showPlanes();
        });
}

std::span<const PlaneCoverage> PlanesPanel::planesAt(ListPlace place) const {
    const std::span<const PlaneCoverage> ink = inks_[place.row];
    return place.isChild() ? ink.subspan(place.child, 1) : ink;
}

void PlanesPanel::showPlanes() {
    setWindowTitle(session().hiddenPlanes() == PlaneSet() ? tr("Planes") : tr("Planes (some hidden)"));
    const auto counts = childCountsOf(inks_, [](const auto& ink) { return ink.size() > 1 ? ink.size() : 0; });
    list_->lines().setLines(counts, [this](ListPlace place) {
        const auto planes = planesAt(place);
        const PlaneCoverage& first = planes.front();
        const bool shown = std::ranges::any_of(planes, [this](const PlaneCoverage& plane) {
            return !session().hiddenPlanes().contains(plane.colorant, plane.plane);
        });
        const QColor colour = inkColour(first.colorant);
        if (planes.size() > 1)
            return ListLine{
                .cells = {toQt(colorantName(first.colorant))}, .icon = swatchIcon(colour), .checked = shown};
        return ListLine{.cells = {toQt(first.name), percentText(first.share)},
                        .icon = swatchIcon(colour),
                        .checked = shown,
                        .bar = {first.share, colour}};
    });
}

void PlanesPanel::setShown(ListPlace place, bool shown) {
    PlaneSet hidden = session().hiddenPlanes();
    for (const PlaneCoverage& plane : planesAt(place))
        hidden.set(plane.colorant, plane.plane, !shown);
    session().setHiddenPlanes(hidden);
}

} // namespace pcl::ui
