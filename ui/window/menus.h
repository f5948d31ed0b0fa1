#pragma once

#include "ui/window/activity_bar.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>
#include <QMenu>

namespace pcl::ui {

/// Every action of the window, in its menu. Each says when it can be used and when it is checked.
class Menus : public QObject {
    Q_OBJECT

public:
    Menus(QMainWindow& window, Workbench& bench, FileCommands& files, Workspace& workspace, ActivityBar& activity);

private:
    using Condition = std::function<bool()>;

    /// An action's object name is its text without & and the ellipsis.
    QAction* add(QMenu* menu, const QString& text, const QKeySequence& keys, const std::function<void()>& act,
                 const Condition& enabled = {});
    QAction* addSwitch(QMenu* menu, const QString& text, const QKeySequence& keys, const Condition& checked,
                       const std::function<void(bool)>& set);
    void update();

    void addFileMenu(QMenu* menu);
    void fillRecent(QMenu* menu);
    void fillStreams(QMenu* menu);
    void addEditMenu(QMenu* menu);
    void changeValue();
    void addWordActions(QMenu* menu);
    void addViewMenu(QMenu* menu);
    void addAids(QMenu* menu);
    void addOverlays(QMenu* menu);
    void addGoMenu(QMenu* menu);
    void askForOffset();
    void addStepMenu(QMenu* menu);
    void addToolsMenu(QMenu* menu);
    void addHelpMenu(QMenu* menu);
    void addTreeMenu();
    void addPageMenu();
    void addSpotQuestion(QMenu* menu);

    QMainWindow& window_;
    Workbench& bench_;
    Session& session_ = bench_.session;
    Document& document_ = bench_.document;
    FileCommands& files_;
    Workspace& workspace_;
    ActivityBar& activity_;
    Condition hasJob_ = [this] { return session_.job() != nullptr; };
    Condition hasStep_ = [this] { return session_.step() != nullptr; };
    Condition hasPicture_ = [this] { return hasStep_() && document_.isDrawable(); };
    std::vector<std::function<void()>> updaters_;
    std::optional<Point> spot_; ///< Where the sheet was last clicked, with either button.
};

} // namespace pcl::ui
