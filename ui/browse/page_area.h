#pragma once

#include "ui/browse/find_bar.h"
#include "ui/browse/thumbnail_strip.h"
#include "ui/page/ruler.h"

#include <QMenu>

namespace pcl::ui {

/// The page view and its slider, with what can be called up around them: thumbnails, rulers and the search for words.
class PageArea : public QWidget {
    Q_OBJECT

public:
    PageArea(Workbench& bench, PageView& page);

    FindBar& findBar() const { return *findBar_; }
    ThumbnailStrip& thumbnails() const { return *thumbnails_; }

private:
    void showAids();
    void showUnit();
    void offerUnits();

    Workbench& bench_;
    FindBar* findBar_;
    ThumbnailStrip* thumbnails_;
    std::array<Ruler*, 2> rulers_;
    QToolButton* corner_ = new QToolButton;
    QMenu* units_ = new QMenu(this);
};

} // namespace pcl::ui
