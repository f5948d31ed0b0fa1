// The shape of the command tree. Its words are in command_lines.cpp.

#include "ui/tree/command_model.h"

#include "ui/core/problem_steps.h"

namespace pcl::ui {
namespace {

// An index's id is 0 for a page, a node of the outline, or this plus a place in `fields_`.
constexpr quintptr firstFieldId = quintptr{1} << 31;

} // namespace

CommandModel::CommandModel(Workbench& bench)
    : ColumnModel({{tr("Command")}, {tr("Offset"), 7, true}, {tr("Size"), 7, true}, {tr("Ratio"), 6, true}}, nullptr),
      bench_(bench) {
    connect(&bench.document, &Document::jobChanged, this, &CommandModel::restart);
    connect(&bench.document, &Document::pagesFound, this, &CommandModel::addPages);
    connect(&bench.document, &Document::surveyed, this, &CommandModel::noteSurvey);
}

void CommandModel::restart() {
    setOutline(nullptr);
    beginResetModel();
    pageCount_ = 0;
    pageProblems_.clear();
    madeFor_ = {};
    endResetModel();
}

void CommandModel::addPages() {
    const int count = bench_.document.pageCount();
    if (count <= pageCount_)
        return;
    beginInsertRows({}, pageCount_, count - 1);
    pageCount_ = count;
    endInsertRows();
}

void CommandModel::noteSurvey() {
    for (const Problem& problem : bench_.document.survey()->problems) {
        if (problem.severity() != Severity::Note)
            pageProblems_[problem.page] = std::max(pageProblems_[problem.page], problem.severity());
    }
    announceLines();
}

void CommandModel::announceLines() {
    madeFor_ = {};
    if (pageCount_ > 0)
        Q_EMIT dataChanged(index(0, 0), index(pageCount_ - 1, columnCount() - 1));
}

void CommandModel::setOutline(OutlinePtr outline, std::optional<std::vector<Node>> matches) {
    const QModelIndex oldPage = outline_ ? pageIndex(outline_->page()->number) : QModelIndex();
    const int oldCount = oldPage.isValid() ? rowCount(oldPage) : 0;
    if (oldCount > 0)
        beginRemoveRows(oldPage, 0, oldCount - 1);
    outline_.reset();
    problems_.clear();
    fields_.clear();
    fieldsByParent_.clear();
    madeFor_ = {};
    if (oldCount > 0)
        endRemoveRows();
    if (!outline)
        return;

    addPages();
    const int count = static_cast<int>(matches ? matches->size() : outline->children(Outline::root).size());
    if (count > 0)
        beginInsertRows(pageIndex(outline->page()->number), 0, count - 1);
    outline_ = std::move(outline);
    matches_ = std::move(matches);
    noteProblems();
    if (count > 0)
        endInsertRows();
    announceLines();
}

void CommandModel::noteProblems() {
    for (const auto& [step, problem] : problemsByStep(*outline_->page())) {
        // A note marks only its own command, and not the groups around it.
        for (Node node = outline_->nodeAt({step});; node = outline_->parent(node)) {
            const Problem*& worst = problems_[node];
            if (worst == nullptr || worst->severity() < problem->severity())
                worst = problem;
            if (node == Outline::root || problem->severity() == Severity::Note)
                break;
        }
    }
}

QModelIndex CommandModel::indexOf(Node node) const {
    if (node == Outline::root)
        return pageIndex(outline_->page()->number);
    if (!matches_)
        return createIndex(outline_->position(node), 0, node);
    const auto found = std::ranges::lower_bound(*matches_, outline_->firstStep(node), {},
                                                [this](Node match) { return outline_->firstStep(match); });
    return found != matches_->end() && *found == node
               ? createIndex(static_cast<int>(found - matches_->begin()), 0, node)
               : QModelIndex();
}

CommandModel::Node CommandModel::nodeOf(const QModelIndex& index) const {
    const quintptr id = index.internalId();
    return id < firstFieldId ? static_cast<Node>(id) : fields_[id - firstFieldId].node;
}

const Field* CommandModel::fieldOf(const QModelIndex& index) const {
    return index.internalId() < firstFieldId ? nullptr : &fields_[index.internalId() - firstFieldId].field;
}

Place CommandModel::placeOf(const QModelIndex& index) const {
    const Node node = nodeOf(index);
    return node == Outline::root ? Place{index.row() + 1} : Place{outline_->page()->number, outline_->momentOf(node)};
}

std::span<const CommandModel::Node> CommandModel::nodesUnder(const QModelIndex& parent) const {
    if (!outline_ || fieldOf(parent) != nullptr)
        return {};
    if (nodeOf(parent) != Outline::root)
        return matches_ ? std::span<const Node>() : outline_->children(nodeOf(parent));
    if (parent.row() + 1 != outline_->page()->number)
        return {};
    return matches_ ? std::span(*matches_) : outline_->children(Outline::root);
}

const std::vector<quintptr>& CommandModel::fieldsUnder(const QModelIndex& parent) const {
    static const std::vector<quintptr> noFields;
    const Node node = nodeOf(parent);
    if (node == Outline::root || outline_->kind(node) != Outline::Kind::Command)
        return noFields;
    const auto [entry, isNew] = fieldsByParent_.try_emplace(parent.internalId());
    if (isNew) {
        const Field* owner = fieldOf(parent);
        int row = static_cast<int>(nodesUnder(parent).size());
        for (Field& field :
             owner != nullptr ? Fields(owner->children) : fieldsOf(*outline_->page(), outline_->firstStep(node))) {
            entry->second.push_back(firstFieldId + fields_.size());
            fields_.push_back({std::move(field), node, parent.internalId(), row++});
        }
    }
    return entry->second;
}

// A command's nodes come before its fields.
QModelIndex CommandModel::index(int row, int column, const QModelIndex& parent) const {
    if (row < 0 || column < 0 || column >= columnCount() || parent.column() > 0)
        return {};
    if (!parent.isValid())
        return row < pageCount_ ? createIndex(row, column) : QModelIndex();
    const auto nodes = nodesUnder(parent);
    if (row < std::ssize(nodes))
        return createIndex(row, column, nodes[row]);
    const auto& fields = fieldsUnder(parent);
    return row - nodes.size() < fields.size() ? createIndex(row, column, fields[row - nodes.size()]) : QModelIndex();
}

QModelIndex CommandModel::parent(const QModelIndex& child) const {
    if (nodeOf(child) == Outline::root)
        return {};
    if (fieldOf(child) == nullptr)
        return indexOf(matches_ ? Outline::root : outline_->parent(nodeOf(child)));
    const quintptr id = fields_[child.internalId() - firstFieldId].parent;
    return id < firstFieldId ? indexOf(nodeOf(child)) : createIndex(fields_[id - firstFieldId].row, 0, id);
}

int CommandModel::rowCount(const QModelIndex& parent) const {
    if (!parent.isValid())
        return pageCount_;
    return parent.column() > 0 ? 0 : static_cast<int>(nodesUnder(parent).size() + fieldsUnder(parent).size());
}

bool CommandModel::hasChildren(const QModelIndex& parent) const {
    if (!parent.isValid() || parent.column() > 0)
        return rowCount(parent) > 0;
    if (const Field* field = fieldOf(parent))
        return !field->children.empty();
    const Node node = nodeOf(parent);
    return node == Outline::root || !nodesUnder(parent).empty() ||
           (outline_->kind(node) == Outline::Kind::Command &&
            mayHaveFields(*outline_->page(), outline_->firstStep(node)));
}

} // namespace pcl::ui
