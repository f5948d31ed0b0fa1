// The actions for reading and measuring pages, which lie in the Edit and View menus and in the page's own.

#include "ui/window/menus.h"

#include "ui/why/why_panel.h"

#include <QMenuBar>

namespace pcl::ui {

void Menus::addWordActions(QMenu* menu) {
    PageView& page = workspace_.page();
    WordFinder& finder = bench_.finder;
    const Condition hasHits = [&finder] { return !finder.hits().empty(); };
    add(menu, tr("Find &Words on the Pages"), Qt::CTRL | Qt::Key_T, [this] { workspace_.findWords(); }, hasPicture_);
    add(menu, tr("&Next Hit"), Qt::CTRL | Qt::Key_J, [&finder] { finder.go(Direction::Forward); }, hasHits);
    add(
        menu, tr("Pre&vious Hit"), Qt::CTRL | Qt::SHIFT | Qt::Key_J, [&finder] { finder.go(Direction::Back); },
        hasHits);
    PageWords& words = bench_.words;
    const auto selectAll = [&words, &page] {
        words.select(words.text().all());
        page.setFocus();
    };
    // Lists and lines of text have their own use for these keys.
    for (QAction* action : {add(menu, tr("Select the Page's &Text"), QKeySequence::SelectAll, selectAll,
                                [&words] { return !words.text().all().empty(); }),
                            add(
                                menu, tr("Cop&y from the Page"), QKeySequence::Copy, [&page] { page.copy(); },
                                [&page] { return page.canCopy(); })}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        page.addAction(action);
    }
    connect(&finder, &WordFinder::changed, this, &Menus::update);
    connect(&words, &PageWords::textChanged, this, &Menus::update);
    connect(&words, &PageWords::selectionChanged, this, &Menus::update);
    connect(&page.tape(), &MeasuringTape::changed, this, &Menus::update);
}

void Menus::addAids(QMenu* menu) {
    ViewOptions& view = bench_.view;
    const auto showThumbnails = [this, &view](bool on) {
        ThumbnailStrip& strip = workspace_.pageArea().thumbnails();
        if (!on && strip.hasFocus())
            workspace_.tree().setFocus();
        view.setShown(Aid::Thumbnails, on);
        if (on)
            strip.setFocus();
    };
    const auto measure = [this, &view](bool on) {
        view.setMeasuring(on);
        workspace_.page().setFocus();
        if (on)
            Q_EMIT session_.noted(tr("Drag over the page to measure. Ctrl keeps the line straight, and Esc ends."));
    };
    const std::array actions{
        addSwitch(
            menu, tr("&Thumbnails"), Qt::Key_F4, [&view] { return view.shows(Aid::Thumbnails); }, showThumbnails),
        addSwitch(
            menu, tr("R&ulers"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, [&view] { return view.shows(Aid::Rulers); },
            [&view](bool on) { view.setShown(Aid::Rulers, on); }),
        addSwitch(menu, tr("&Measure"), Qt::CTRL | Qt::Key_M, [&view] { return view.isMeasuring(); }, measure)};
    updaters_.emplace_back([this, actions] {
        for (QAction* action : actions)
            action->setEnabled(hasJob_());
    });
}

void Menus::addSpotQuestion(QMenu* menu) {
    const auto ask = [this] {
        if (spot_)
            workspace_.open<WhyPanel>().askAbout(*spot_);
        else
            Q_EMIT session_.noted(tr("Click the spot on the page first."));
    };
    add(menu, tr("&Why Is This Spot So?"), Qt::CTRL | Qt::SHIFT | Qt::Key_Y, ask, hasPicture_);
    connect(&bench_.picker, &PixelPicker::changed, this,
            [this] { spot_ = bench_.picker.pixel() ? std::optional(bench_.picker.pixelOnSheet()) : std::nullopt; });
}

void Menus::addPageMenu() {
    PageView& page = workspace_.page();
    auto* menu = new QMenu(&page);
    menu->addAction(window_.menuBar()->findChild<QAction*>("Why Is This Spot So?"));
    menu->addSeparator();
    for (const char* name : {"Copy from the Page", "Select the Page's Text", "Find Words on the Pages"})
        menu->addAction(window_.menuBar()->findChild<QAction*>(name));
    menu->addSeparator();
    for (const char* name : {"Thumbnails", "Rulers", "Measure"})
        menu->addAction(window_.menuBar()->findChild<QAction*>(name));
    page.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&page, &QWidget::customContextMenuRequested, this, [this, menu, &page](QPoint point) {
        if (page.scene().page) {
            const QPointF pixel = page.toPixel(point);
            spot_ = page.scene().projection().toSheet({pixel.x(), pixel.y()});
        }
        menu->popup(page.viewport()->mapToGlobal(point));
    });
}

} // namespace pcl::ui
