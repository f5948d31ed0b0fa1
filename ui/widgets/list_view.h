#pragma once

#include "engine/base/field.h"
#include "ui/widgets/list_model.h"
#include "ui/widgets/tree_view.h"

namespace pcl::ui {

/// A view with a list model of its own.
class ListView : public TreeView {
    Q_OBJECT

public:
    ListView(Columns columns, const QString& name, QWidget* parent = nullptr);

    ListModel& lines() { return *static_cast<ListModel*>(model()); }
    using Emphasis = std::function<bool(ListPlace)>;
    /// Groups of names and values, in two columns.
    void showFields(Fields groups, const Emphasis& emphasis = {});
    /// Whether new lines come with their children shown. They do by default.
    void setOpensGroups(bool opens) { opensGroups_ = opens; }

private:
    bool opensGroups_ = true;
};

} // namespace pcl::ui
