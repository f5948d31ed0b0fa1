#pragma once

#include "ui/core/workbench.h"
#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/column_model.h"

#include <deque>

namespace pcl::ui {

/// The job's pages; under the current one, its outline; under a command, its fields.
/// An index holds only a number, and a line's words are made when it is shown.
class CommandModel : public ColumnModel {
    Q_OBJECT

public:
    using Node = Outline::Node;
    enum ColumnName : std::uint8_t { CommandColumn, OffsetColumn, SizeColumn, RatioColumn };

    explicit CommandModel(Workbench& bench);

    /// Shows a page's outline; or with `matches`, only those commands, in order.
    void setOutline(OutlinePtr outline, std::optional<std::vector<Node>> matches = {});
    const OutlinePtr& outline() const { return outline_; }

    QModelIndex pageIndex(int number) const { return index(number - 1, 0); }
    /// Invalid when the filter hides it.
    QModelIndex indexOf(Node node) const;
    /// For a field, that of its command; for a page, the root.
    Node nodeOf(const QModelIndex& index) const;
    /// Null unless the line is a field.
    const Field* fieldOf(const QModelIndex& index) const;
    /// The page as it stands once the line has run.
    Place placeOf(const QModelIndex& index) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    bool hasChildren(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

    /// How many characters at the start of the text are the command's sequence.
    static constexpr int sequenceLengthRole = barRole + 1;
    /// Words of less weight, after the text.
    static constexpr int detailRole = barRole + 2;
    /// Whether the line is a command that sends one row.
    static constexpr int transferRole = barRole + 3;

private:
    struct FieldLine {
        Field field;
        Node node = Outline::root;
        quintptr parent = 0;
        int row = 0;
    };
    struct Line {
        QString sequence;
        QString name;
        QString detail;
        std::optional<Offset> offset;
        std::uint64_t size = 0;
        std::optional<double> ratio;
        std::optional<int> method;
    };

    void restart();
    void addPages();
    void noteSurvey();
    void noteProblems();
    void announceLines();
    std::span<const Node> nodesUnder(const QModelIndex& parent) const;
    const std::vector<quintptr>& fieldsUnder(const QModelIndex& parent) const;
    const Line& lineAt(const QModelIndex& index) const;
    Line makeLine(const QModelIndex& index) const;
    QVariant iconAt(const QModelIndex& index) const;
    QString tipAt(const QModelIndex& index) const;

    Workbench& bench_;
    int pageCount_ = 0;
    OutlinePtr outline_;
    std::optional<std::vector<Node>> matches_;
    std::map<Node, const Problem*> problems_; ///< The worst at or under each node.
    std::map<int, Severity> pageProblems_;
    // Fields are decoded when their command is opened.
    mutable std::deque<FieldLine> fields_;
    mutable std::map<quintptr, std::vector<quintptr>> fieldsByParent_;
    mutable QModelIndex madeFor_;
    mutable Line made_;
};

} // namespace pcl::ui
