#include "ui/widgets/list_view.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"

namespace pcl::ui {

ListView::ListView(Columns columns, const QString& name, QWidget* parent)
    : TreeView(new ListModel(std::move(columns), nullptr), name, parent) {
    connect(model(), &QAbstractItemModel::modelReset, this, [this] {
        bool nested = false;
        for (int row = 0; row < model()->rowCount() && !nested; ++row)
            nested = model()->hasChildren(model()->index(row, 0));
        setRootIsDecorated(nested);
        if (nested && opensGroups_)
            expandAll();
    });
}

void ListView::showFields(Fields groups, const Emphasis& emphasis) {
    const auto counts = childCountsOf(groups, [](const Field& group) { return group.children.size(); });
    const QColor tint = translucent(severityColour(Severity::Warning), 0.3);
    lines().setLines(counts, [groups = std::move(groups), emphasis, tint](ListPlace place) {
        const Field& field = place.isChild() ? groups[place.row].children[place.child] : groups[place.row];
        const bool standsOut = emphasis && emphasis(place);
        return ListLine{.cells = {toQt(field.name), toQt(field.value)},
                        .tint = standsOut ? tint : QColor(),
                        .strong = standsOut || !place.isChild()};
    });
}

} // namespace pcl::ui
