#pragma once

#include "ui/browse/page_list.h"

#include <QListView>

namespace pcl::ui {

/// A column of small pages, of which the current one is selected. Only those in view are drawn.
class ThumbnailStrip : public QListView {
    Q_OBJECT

public:
    explicit ThumbnailStrip(Workbench& bench);

    const PageList& pages() const { return *pages_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}
    void updateGeometries() override;

private:
    void followSession();
    void goToCurrent();

    Session& session_;
    PageList* pages_;
};

} // namespace pcl::ui
