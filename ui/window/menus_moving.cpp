// The View, Go and Step menus.

#include "ui/window/menus.h"

#include "ui/core/words.h"
#include "ui/panels/breakpoints_panel.h"
#include "ui/window/tool_bar.h"

#include <QActionGroup>
#include <QApplication>

namespace pcl::ui {

void Menus::addViewMenu(QMenu* menu) {
    PageView& page = workspace_.page();
    add(
        menu, tr("Zoom &In"), {}, [&page] { page.stepZoom(true); }, hasPicture_)
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    add(menu, tr("Zoom &Out"), Qt::CTRL | Qt::Key_Minus, [&page] { page.stepZoom(false); }, hasPicture_);
    add(menu, tr("&Fit Page"), Qt::CTRL | Qt::Key_0, [&page] { page.fitPage(); }, hasPicture_);
    add(menu, tr("&Actual Pixels"), Qt::CTRL | Qt::Key_1, [&page] { page.setZoom(1); }, hasPicture_);
    add(menu, tr("Fit &Width"), Qt::CTRL | Qt::Key_2, [&page] { page.fitWidth(); }, hasPicture_);
    add(menu, tr("Zoom to &Selection"), Qt::CTRL | Qt::Key_3, [&page] { page.zoomToCurrent(); }, hasPicture_);
    menu->addSeparator();
    addAids(menu);
    addOverlays(menu);
    for (Drawer* drawer : workspace_.drawers()) {
        menu->addSeparator();
        menu->addActions(drawer->panelActions());
        updaters_.emplace_back([this, drawer] {
            for (QAction* action : drawer->panelActions())
                action->setEnabled(hasJob_());
        });
    }
    menu->addSeparator();
    add(
        menu, tr("Open Panel in Its Ow&n Window"), {},
        [this] {
            const auto& [left, right] = workspace_.drawers();
            (left->isAncestorOf(QApplication::focusWidget()) || !right->isOpen() ? left : right)->detachOpenPanel();
        },
        hasJob_);
}

void Menus::addOverlays(QMenu* menu) {
    ViewOptions& view = bench_.view;
    QMenu* overlays = menu->addMenu(tr("O&verlays"));
    const std::array<std::pair<Overlay, QString>, 8> names{{{Overlay::LogicalPage, tr("&Logical Page")},
                                                            {Overlay::PrintableArea, tr("Printable &Area")},
                                                            {Overlay::RasterArea, tr("&Raster Area")},
                                                            {Overlay::Cursor, tr("&Cursor")},
                                                            {Overlay::CurrentMark, tr("Current Row or &Mark")},
                                                            {Overlay::Problems, tr("&Problem Marks")},
                                                            {Overlay::Future, tr("What Is to Come, &Faded")},
                                                            {Overlay::PixelGrid, tr("Pixel &Grid")}}};
    for (const auto& name : names) {
        addSwitch(
            overlays, name.second, {}, [&view, overlay = name.first] { return view.shows(overlay); },
            [&view, overlay = name.first](bool on) { view.setShown(overlay, on); });
    }
    connect(overlays->findChild<QAction*>("Printable Area"), &QAction::triggered, this, [this](bool on) {
        if (on && hasPicture_() && !session_.page()->sheet.printable)
            Q_EMIT session_.noted(tr("The printable area of this job's printer is not known."));
    });
    QMenu* heat = menu->addMenu(tr("&Heat Map"));
    auto* oneOf = new QActionGroup(this);
    for (const auto& kind : {std::pair(HeatMap::Off, tr("&No Heat Map")), std::pair(HeatMap::Bytes, tr("By &Bytes")),
                             std::pair(HeatMap::Method, tr("By &Method"))}) {
        oneOf->addAction(addSwitch(
            heat, kind.second, {}, [&view, map = kind.first] { return view.heatMap() == map; },
            [&view, map = kind.first](bool) { view.setHeatMap(map); }));
    }
    addSwitch(
        menu, tr("Sheet as It Is Fe&d"), {}, [&view] { return !view.upright(); },
        [&view](bool on) { view.setUpright(!on); });
}

void Menus::addGoMenu(QMenu* menu) {
    const auto addPair = [&](const QString& next, const QString& previous, Qt::Key key,
                             const std::function<void(Direction)>& go, const Condition& enabled) {
        add(menu, next, key, [go] { go(Direction::Forward); }, enabled);
        add(menu, previous, Qt::SHIFT | key, [go] { go(Direction::Back); }, enabled);
    };
    add(
        menu, tr("&Back"), Qt::ALT | Qt::Key_Left, [this] { session_.walkHistory(Direction::Back); },
        [this] { return session_.hasHistory(Direction::Back); });
    add(
        menu, tr("&Forward"), Qt::ALT | Qt::Key_Right, [this] { session_.walkHistory(Direction::Forward); },
        [this] { return session_.hasHistory(Direction::Forward); });
    menu->addSeparator();
    add(
        menu, tr("&Next Page"), Qt::CTRL | Qt::Key_PageDown, [this] { session_.goTo({session_.pageNumber() + 1}); },
        [this] { return hasStep_() && session_.pageNumber() < document_.pageCount(); });
    add(
        menu, tr("Pre&vious Page"), Qt::CTRL | Qt::Key_PageUp, [this] { session_.goTo({session_.pageNumber() - 1}); },
        [this] { return hasStep_() && session_.pageNumber() > 1; });
    add(
        menu, tr("Go to &Page"), Qt::CTRL | Qt::Key_P, [this] { window_.findChild<ToolBar*>()->editPageNumber(); },
        hasStep_);
    add(menu, tr("Go to &Offset…"), Qt::CTRL | Qt::Key_G, [this] { askForOffset(); }, hasStep_);
    menu->addSeparator();
    addPair(
        tr("Next P&roblem"), tr("Previous Prob&lem"), Qt::Key_F8,
        [this](Direction direction) { bench_.runner.goToProblem(direction); }, hasStep_);
    addPair(
        tr("Next &Match of the Filter"), tr("Previous M&atch of the Filter"), Qt::Key_F3,
        [this](Direction direction) { bench_.runner.goToMatch(direction); },
        [this] { return hasStep_() && !session_.filter().empty(); });
    menu->addSeparator();
    add(menu, tr("Focus the &Commands"), Qt::ALT | Qt::Key_C, [this] { workspace_.tree().setFocus(); }, hasJob_);
    add(menu, tr("Focus the Pa&ge"), Qt::ALT | Qt::Key_P, [this] { workspace_.page().setFocus(); }, hasJob_);
}

void Menus::askForOffset() {
    askForText(&window_, tr("Go to Offset"),
               tr("Offset in the job, such as 31 or 0x1F, or an operator's position, such as #31:"), {},
               [this](const QString& text) {
                   if (text.trimmed().startsWith('#')) {
                       const std::uint32_t position = text.trimmed().mid(1).toUInt();
                       if (position == 0)
                           throw Failure(tr("Give a position from 1 after the #").toStdString());
                       bench_.runner.goToPosition(position);
                       return;
                   }
                   const auto offset = parseOffset(text);
                   const std::size_t size = hasJob_() ? session_.job()->bytes().size() : 0;
                   if (!offset || *offset >= size)
                       throw Failure(tr("Give a number below %1, the size of the job").arg(size).toStdString());
                   session_.goToOffset(*offset, 1);
               });
}

void Menus::addStepMenu(QMenu* menu) {
    Runner& runner = bench_.runner;
    const auto addStep = [&](const QString& text, const QKeySequence& keys, Direction direction, Stride stride,
                             const Condition& enabled) {
        add(
            menu, text, keys,
            [this, direction, stride] {
                bench_.runner.setPlaying(false);
                session_.advance(direction, stride);
            },
            enabled);
    };
    addStep(tr("&Next Command"), Qt::Key_F10, Direction::Forward, Stride::Command, hasStep_);
    addStep(tr("&Previous Command"), Qt::SHIFT | Qt::Key_F10, Direction::Back, Stride::Command, hasStep_);
    addStep(tr("Next &Row"), Qt::Key_F11, Direction::Forward, Stride::Row, hasStep_);
    addStep(tr("Previous Ro&w"), Qt::SHIFT | Qt::Key_F11, Direction::Back, Stride::Row, hasStep_);
    add(
        menu, tr("&Start of Page"), Qt::CTRL | Qt::Key_Home, [this] { session_.goTo({session_.pageNumber(), {0}}); },
        hasStep_);
    add(menu, tr("&End of Page"), Qt::CTRL | Qt::Key_End, [this] { session_.goTo({session_.pageNumber()}); }, hasStep_);
    menu->addSeparator();
    addStep(tr("&Over a Macro"), Qt::Key_F7, Direction::Forward, Stride::OverMacro, hasStep_);
    addStep(tr("B&ack over a Macro"), Qt::SHIFT | Qt::Key_F7, Direction::Back, Stride::OverMacro, hasStep_);
    addStep(tr("Out of the &Macro"), Qt::CTRL | Qt::Key_F7, Direction::Forward, Stride::OutOfMacro,
            [this] { return hasStep_() && session_.step()->depth > 0; });
    menu->addSeparator();
    QAction* play = addSwitch(
        menu, tr("Pla&y"), Qt::Key_F6, [&runner] { return runner.isPlaying(); },
        [&runner](bool on) { runner.setPlaying(on); });
    updaters_.emplace_back([this, play] { play->setEnabled(hasStep_()); });
    add(menu, tr("R&un"), Qt::Key_F5, [&runner] { runner.run(Direction::Forward); }, hasStep_);
    add(menu, tr("Run Bac&k"), Qt::SHIFT | Qt::Key_F5, [&runner] { runner.run(Direction::Back); }, hasStep_);
    add(
        menu, tr("Run to Se&lection"), Qt::CTRL | Qt::Key_F10, [this] { workspace_.tree().runToSelection(); },
        hasStep_);
    menu->addSeparator();
    add(
        menu, tr("Toggle &Breakpoint"), Qt::Key_F9,
        [this] { bench_.breakpoints.toggle(*workspace_.tree().selectedStep()); }, hasStep_);
    add(
        menu, tr("Break on a &Condition"), Qt::SHIFT | Qt::Key_F9,
        [this] { workspace_.open<BreakpointsPanel>().editCondition(); }, hasStep_);
    add(
        menu, tr("Clear All Breakpoin&ts"), Qt::CTRL | Qt::SHIFT | Qt::Key_F9, [this] { bench_.breakpoints.clear(); },
        hasStep_);
}

} // namespace pcl::ui
