#pragma once

#include "ui/core/session.h"

namespace pcl::ui {

/// The content of a drawer. It does no work while it cannot be seen.
class Panel : public QWidget {
    Q_OBJECT

public:
    Panel(Session& session, const QString& title);

protected:
    void showEvent(QShowEvent* event) override;
    Session& session() const { return session_; }
    /// Adds a widget below the others. The first that takes the keyboard gets the panel's focus.
    void add(QWidget* widget, int stretch = 0);

    /// Has `refresh` called now, or else when the panel is next seen.
    void invalidate();
    template <typename Sender, typename Signal>
    void refreshOn(Sender& sender, Signal signal) {
        connect(&sender, signal, this, &Panel::invalidate);
    }
    virtual void refresh() = 0;

private:
    Session& session_;
    bool stale_ = true;
};

} // namespace pcl::ui
