#pragma once

#include "engine/analyse/comparison/compare.h"
#include "ui/page/canvas.h"
#include "ui/widgets/list_view.h"

#include <QSpinBox>

namespace pcl::ui {

/// A page of each job and their difference, which zoom and pan together.
class PageComparer : public QWidget {
    Q_OBJECT

public:
    /// Gives a page of B, or null where it has none. It runs on another thread. `ofA` may be null too.
    using OtherPages = std::function<PagePtr(int number, const PagePtr& ofA)>;

    PageComparer();

    void setPages(JobPtr a, OtherPages b, std::vector<PageDifference> differences);

private:
    QWidget* makeControls();
    void loadPage();
    void showPages(const PagePtr& a, const PagePtr& b);
    void zoomToDifference();

    JobPtr a_;
    OtherPages b_;
    std::vector<PageDifference> differences_;
    QSpinBox* number_ = new QSpinBox;
    ListView* list_;
    std::array<Canvas*, 3> canvases_; ///< A, the difference, and B.
    Worker loader_{this};
};

} // namespace pcl::ui
