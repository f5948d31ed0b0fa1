// How actions are made and kept up to date. The menus themselves are in the other menus_*.cpp.

#include "ui/window/menus.h"

#include "ui/core/words.h"
#include "ui/window/tool_bar.h"

#include <QMenuBar>

namespace pcl::ui {

Menus::Menus(QMainWindow& window, Workbench& bench, FileCommands& files, Workspace& workspace, ActivityBar& activity)
    : QObject(window.menuBar()), window_(window), bench_(bench), files_(files), workspace_(workspace),
      activity_(activity) {
    QMenuBar& bar = *window.menuBar();
    addFileMenu(bar.addMenu(tr("&File")));
    addEditMenu(bar.addMenu(tr("&Edit")));
    addViewMenu(bar.addMenu(tr("&View")));
    addGoMenu(bar.addMenu(tr("&Go")));
    addStepMenu(bar.addMenu(tr("&Step")));
    addToolsMenu(bar.addMenu(tr("&Tools")));
    addHelpMenu(bar.addMenu(tr("&Help")));
    addTreeMenu();
    addPageMenu();
    window.addToolBar(new ToolBar(bench_, workspace_, bar));

    const auto updateOn = [this](const auto& sender, auto signal) { connect(&sender, signal, this, &Menus::update); };
    updateOn(session_, &Session::momentChanged);
    updateOn(session_, &Session::filterChanged);
    updateOn(document_, &Document::pagesFound);
    updateOn(document_, &Document::surveyed);
    updateOn(bench_.runner, &Runner::playingChanged);
    updateOn(bench_.view, &ViewOptions::changed);
    updateOn(files_.receiver(), &Receiver::changed);
    updateOn(workspace_.tree(), &CommandTree::selectedLineChanged);
    updateOn(activity_, &ActivityBar::activeChanged);
    update();
}

QAction* Menus::add(QMenu* menu, const QString& text, const QKeySequence& keys, const std::function<void()>& act,
                    const Condition& enabled) {
    QAction* action = menu->addAction(text, keys);
    action->setObjectName(QString(text).remove('&').remove(u'…'));
    action->setIconVisibleInMenu(false);
    connect(action, &QAction::triggered, this, [this, act, enabled] {
        try {
            if (!enabled || enabled())
                act();
        } catch (const Failure& refusal) {
            Q_EMIT session_.noted(sentence(refusal.what()));
        }
        update();
    });
    if (enabled)
        updaters_.emplace_back([action, enabled] { action->setEnabled(enabled()); });
    return action;
}

QAction* Menus::addSwitch(QMenu* menu, const QString& text, const QKeySequence& keys, const Condition& checked,
                          const std::function<void(bool)>& set) {
    QAction* action = add(menu, text, keys, [checked, set] { set(!checked()); });
    action->setCheckable(true);
    updaters_.emplace_back([action, checked] { action->setChecked(checked()); });
    return action;
}

void Menus::update() {
    for (const auto& updater : updaters_)
        updater();
}

void Menus::addTreeMenu() {
    CommandTree& tree = workspace_.tree();
    auto* menu = new QMenu(&tree);
    for (const char* name : {"Run to Selection", "Toggle Breakpoint", "Switch Command Off", "Change Value"})
        menu->addAction(window_.menuBar()->findChild<QAction*>(name));
    tree.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&tree, &QWidget::customContextMenuRequested, this, [this, menu, &tree](QPoint point) {
        update();
        menu->popup(tree.viewport()->mapToGlobal(point));
    });
}

} // namespace pcl::ui
