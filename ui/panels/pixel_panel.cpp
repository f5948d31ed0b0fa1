#include "ui/panels/pixel_panel.h"

#include "engine/page/paint/operation_formula.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QPushButton>

namespace pcl::ui {
namespace {

ListLine eventLine(const Page& page, const PixelEvent& event) {
    const Step& command = page.steps[event.moment.step];
    ListLine line{{toQt(event.what), toQt(sequenceText(command, page.job())), offsetText(command.offset)}};
    if (event.role == PixelEvent::Role::Supplied) {
        line.cells[0] = PixelPanel::tr("Byte from %1").arg(line.cells[0]);
        line.icon = symbolIcon(Symbol::Down);
        return line;
    }
    const bool drew = event.role == PixelEvent::Role::Drew;
    line.cells << colourText(event.source) << colourText(event.texture)
               << QString("%1: %2").arg(event.operation).arg(toQt(operationFormula(event.operation)))
               << (drew ? colourText(event.after) : PixelPanel::tr("no effect"));
    line.icon = swatchIcon(toQt(event.after));
    return line;
}

} // namespace

PixelPanel::PixelPanel(Workbench& bench)
    : Panel(bench.session, tr("Pixel")), picker_(bench.picker), list_(new ListView({{tr("Drawn by")},
                                                                                    {tr("Command"), 11},
                                                                                    {tr("Offset"), 8, true},
                                                                                    {tr("Source"), 8},
                                                                                    {tr("Texture"), 8},
                                                                                    {tr("Operation"), 9},
                                                                                    {tr("Result"), 8}},
                                                                                   tr("Pixel history"))) {
    auto* trace = new QPushButton(tr("Trace"));
    const auto pick = [this] { picker_.pick({x_->value(), y_->value()}); };
    for (const auto& [box, name] : {std::pair(x_, tr("X")), std::pair(y_, tr("Y"))}) {
        setName(*box, name);
        box->setPrefix(name + "  ");
        box->setRange(0, 999'999);
        connect(box->findChild<QLineEdit*>(), &QLineEdit::returnPressed, this, pick);
    }
    add(list_, 1);
    add(rowOf({x_, y_, trace, new QWidget}, 3));
    connect(trace, &QPushButton::clicked, this, pick);
    connect(list_, &TreeView::chosen, this, [this](const QModelIndex& index) { picker_.visit(index.row()); });
    connect(&bench.session, &Session::momentChanged, this, &PixelPanel::showMoment);
    refreshOn(picker_, &PixelPicker::changed);
}

void PixelPanel::refresh() {
    const auto& pixel = picker_.pixel();
    if (pixel) {
        x_->setValue(pixel->x());
        y_->setValue(pixel->y());
    }
    list_->setPlaceholder(pixel ? tr("Nothing touched this pixel.") : tr("Click the page to see what drew there."));
    list_->lines().setLines(picker_.history().size(),
                            [page = session().page(), history = picker_.history()](ListPlace place) {
                                return eventLine(*page, history[place.row]);
                            });
    showMoment();
}

void PixelPanel::showMoment() {
    const auto& history = picker_.history();
    const int current = list_->currentIndex().row();
    if (current >= 0 && current < std::ssize(history) && history[current].moment == session().moment())
        return;
    const auto event = std::ranges::find(history, session().moment(), &PixelEvent::moment);
    list_->showLine(list_->lines().indexOf({static_cast<int>(event - history.begin())}));
}

} // namespace pcl::ui
