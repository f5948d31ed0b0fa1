#pragma once

#include "ui/browse/page_area.h"
#include "ui/tree/command_tree.h"
#include "ui/widgets/drawer.h"
#include "ui/widgets/filter_edit.h"

namespace pcl::ui {

/// The views of an open job: the tree and the page, each over a drawer of panels.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Workbench& bench);

    FilterEdit& filter() const { return *filter_; }
    CommandTree& tree() const { return *tree_; }
    PageView& page() const { return *page_; }
    PageArea& pageArea() const { return *pageArea_; }
    const std::array<Drawer*, 2>& drawers() const { return drawers_; }

    /// Brings the panel of that class into view.
    template <typename Kind>
    Kind& open() {
        Kind* panel = findChild<Kind*>();
        drawers_[drawers_[0]->holds(panel) ? 0 : 1]->open(panel);
        return *panel;
    }

    /// Opens the search, for the selected words or those that were typed as a filter.
    void findWords();

    void saveLayout(QSettings& settings);
    void restoreLayout(const QSettings& settings);

private:
    void addPanels(Workbench& bench);
    /// A job that opens without raster gives the room of the rows to its page, until raster turns up.
    void foldRows(bool noRaster);

    bool filterNamesWords() const;

    Workbench& bench_;
    FilterEdit* filter_;
    CommandTree* tree_;
    PageView* page_;
    PageArea* pageArea_;
    std::array<Drawer*, 2> drawers_{new Drawer("left", *tree_), new Drawer("right", *tree_)};
    std::array<QSplitter*, 3> splitters_{};
    bool newJob_ = false;
    bool rowsFolded_ = false;
};

} // namespace pcl::ui
