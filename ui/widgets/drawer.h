#pragma once

#include "ui/widgets/panel.h"

#include <QBoxLayout>
#include <QSettings>
#include <QStackedWidget>
#include <QToolButton>

namespace pcl::ui {

/// Shows one of its panels under a strip of their names, or only the strip. A panel can leave for a window of its own,
/// and comes back when that is closed.
class Drawer : public QWidget {
    Q_OBJECT

public:
    /// `home` gets the keyboard from a panel that closes.
    Drawer(const QString& name, QWidget& home);

    /// The panel's action opens and closes it. Its shortcut first brings the keyboard to a panel that is open.
    void add(Panel* panel, const QKeySequence& shortcut);
    const QList<QAction*>& panelActions() const { return actions_; }
    bool holds(Panel* panel) const { return panels_.contains(panel); }
    /// Shows a panel, or with null, none.
    void open(Panel* panel);
    void detachOpenPanel();
    bool isOpen() const { return !stack_->isHidden(); }

    void save(QSettings& settings) const;
    void restore(const QSettings& settings, Panel* byDefault);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Panel* openPanel() const;
    void detach(Panel* panel);
    void toggle(Panel* panel);
    void updateStrip();

    QWidget& home_;
    QHBoxLayout* strip_ = new QHBoxLayout;
    QToolButton* detach_;
    QStackedWidget* stack_ = new QStackedWidget;
    QList<Panel*> panels_;
    QList<QAction*> actions_; ///< One for each panel.
};

} // namespace pcl::ui
