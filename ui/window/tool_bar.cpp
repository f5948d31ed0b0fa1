#include "ui/window/tool_bar.h"

#include "ui/core/words.h"
#include "ui/widgets/parts.h"

#include <QMenu>
#include <QShortcut>

namespace pcl::ui {

ToolBar::ToolBar(Workbench& bench, const Workspace& workspace, const QMenuBar& menus) : bench_(bench), menus_(menus) {
    setName(*this, tr("Toolbar"));
    setMovable(false);
    const int side = fontMetrics().height() * 5 / 4;
    setIconSize({side, side});
    addButton("Open", Symbol::Open);
    addButton("Export Pages", Symbol::Export);
    addSeparator();
    addButton("Start of Page", Symbol::Start);
    addButton("Previous Row", Symbol::RowBack);
    addButton("Previous Command", Symbol::Back);
    addButton("Next Command", Symbol::Forward);
    addButton("Next Row", Symbol::RowForward);
    addButton("End of Page", Symbol::End);
    QAction* play = addButton("Play", Symbol::Play);
    connect(&bench.runner, &Runner::playingChanged, play,
            [play](bool playing) { play->setIcon(symbolIcon(playing ? Symbol::Pause : Symbol::Play)); });
    addSeparator();
    addPageNumber(workspace.tree());
    addSeparator();
    addZoom(workspace.page());
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    streamEntry_ = addMenuButton(stream_, "Stream");
    addMenuButton(device_, "Device");
    device_->setToolTip(tr("Show the job as another printer would treat it"));
    connect(&bench.document, &Document::jobChanged, this, &ToolBar::showJob);
    connect(&bench.document, &Document::pagesFound, this, &ToolBar::showJob);
    connect(&bench.session, &Session::pageChanged, this, &ToolBar::showJob);
    connect(device_->menu(), &QMenu::triggered, this, &ToolBar::showJob);
    showJob();
}

QAction* ToolBar::addButton(const char* action, Symbol symbol) {
    auto* found = menus_.findChild<QAction*>(action);
    found->setIcon(symbolIcon(symbol));
    found->setToolTip(found->objectName() + "   " + found->shortcut().toString(QKeySequence::NativeText));
    addAction(found);
    return found;
}

QAction* ToolBar::addMenuButton(QToolButton* button, const char* menu) {
    button->setMenu(menus_.findChild<QMenu*>(menu));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setFocusPolicy(Qt::NoFocus);
    return addWidget(button);
}

void ToolBar::addPageNumber(QWidget& focusAfter) {
    setName(*pageNumber_, tr("Page number"));
    pageNumber_->setPrefix(tr("Page "));
    pageNumber_->setAlignment(Qt::AlignCenter);
    pageNumber_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    pageNumber_->setKeyboardTracking(false);
    pageNumber_->setFocusPolicy(Qt::ClickFocus);
    addButton("Previous Page", Symbol::Up);
    addWidget(pageNumber_);
    addButton("Next Page", Symbol::Down);
    connect(pageNumber_, &QSpinBox::valueChanged, this, [this](int number) { bench_.session.goTo({number}); });
    connect(pageNumber_->findChild<QLineEdit*>(), &QLineEdit::returnPressed, &focusAfter,
            qOverload<>(&QWidget::setFocus));
    const auto giveUp = [this, &focusAfter] {
        showJob();
        focusAfter.setFocus();
    };
    new QShortcut(Qt::Key_Escape, pageNumber_, giveUp, Qt::WidgetShortcut);
}

void ToolBar::editPageNumber() {
    pageNumber_->setFocus();
    pageNumber_->selectAll();
}

void ToolBar::addZoom(PageView& page) {
    auto* zoom = new QToolButton;
    setName(*zoom, tr("Zoom"));
    zoom->setToolTip(tr("At 100%, a pixel of the page is a pixel of the window"));
    zoom->setMinimumWidth(fontMetrics().horizontalAdvance("6400%") + fontMetrics().height() * 2);
    zoom->setFocusPolicy(Qt::NoFocus);
    zoom->setPopupMode(QToolButton::InstantPopup);
    zoom->setMenu(new QMenu(zoom));
    for (const char* name : {"Fit Page", "Fit Width", "Zoom to Selection"})
        zoom->menu()->addAction(menus_.findChild<QAction*>(name));
    zoom->menu()->addSeparator();
    for (const int percent : {25, 50, 100, 200, 400, 800, 1600, 6400})
        zoom->menu()->addAction(QString("%1%").arg(percent), &page,
                                [&page, percent] { page.setZoom(percent / 100.0); });
    addButton("Zoom Out", Symbol::ZoomOut);
    addWidget(zoom);
    addButton("Zoom In", Symbol::ZoomIn);
    addButton("Fit Page", Symbol::Fit);
    const auto showZoom = [zoom, &page] {
        zoom->setEnabled(page.scene().page != nullptr);
        zoom->setText(zoom->isEnabled() ? QString("%1%").arg(qRound(page.zoom() * 100)) : tr("Zoom"));
    };
    connect(&page, &Canvas::viewChanged, zoom, showZoom);
    showZoom();
}

void ToolBar::showJob() {
    const Document& document = bench_.document;
    const QSignalBlocker quiet(pageNumber_);
    const int count = std::max(document.pageCount(), 1);
    pageNumber_->setEnabled(document.job() != nullptr);
    pageNumber_->setRange(1, count);
    pageNumber_->setSuffix(tr(" of %1").arg(count) + (document.job() && !document.job()->indexed() ? "+" : ""));
    pageNumber_->setValue(bench_.session.pageNumber());
    const SourcePtr& source = document.original();
    streamEntry_->setVisible(source && source->streams.size() > 1);
    if (source)
        stream_->setText(tr("Stream %1 of %2 ").arg(source->stream + 1).arg(source->streams.size()));
    device_->setText(tr("Device: %1 ").arg(toQt(document.device().name)));
}

} // namespace pcl::ui
