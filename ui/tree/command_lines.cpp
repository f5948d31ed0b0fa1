// The words and marks of the command tree's lines.

#include "ui/tree/command_model.h"

#include "engine/base/text.h"
#include "ui/core/words.h"
#include "ui/widgets/icons.h"

namespace pcl::ui {

CommandModel::Line CommandModel::makeLine(const QModelIndex& index) const {
    if (const Field* field = fieldOf(index))
        return {{},
                toQt(field->name),
                toQt(field->value),
                field->length > 0 ? std::optional(field->offset) : std::nullopt,
                field->length};
    if (const Node node = nodeOf(index); node != Outline::root) {
        const Outline::Entry entry = outline_->entry(node);
        const Description& words = entry.words;
        QString detail = toQt(words.meaning);
        if (!words.remark.empty())
            detail = (detail + "  (" + toQt(words.remark) + ')').trimmed();
        const QString name = words.sequence.ends_with(words.name) ? QString() : toQt(words.name);
        return {toQt(words.sequence), name, detail, entry.offset, entry.size, entry.ratio, entry.method};
    }
    // The job has changed, and the model is about to hear of it.
    const int number = index.row() + 1;
    if (number > bench_.document.pageCount())
        return {};
    const Job& job = *bench_.session.job();
    const PageEntry entry = job.entry(number);
    Line line{{}, tr("Page %1").arg(number), {}, entry.begin, entry.end - entry.begin};
    const auto& survey = bench_.document.survey();
    const bool current = outline_ && outline_->page()->number == number;
    if (!bench_.document.isDrawable())
        line.name = toQt(languageName(*job.source()));
    else if (current && matches_)
        line.detail =
            tr("%1 of %2 commands match").arg(countText(matches_->size()), countText(outline_->page()->steps.size()));
    else if (current)
        line.detail = toQt(pageCaption(*outline_->page()));
    else if (survey && number <= std::ssize(survey->pageCaptions))
        line.detail = toQt(survey->pageCaptions[number - 1]);
    return line;
}

// A view asks about one line many times in a row.
const CommandModel::Line& CommandModel::lineAt(const QModelIndex& index) const {
    if (index.row() != madeFor_.row() || index.internalId() != madeFor_.internalId()) {
        made_ = makeLine(index);
        madeFor_ = index;
    }
    return made_;
}

QVariant CommandModel::iconAt(const QModelIndex& index) const {
    const Node node = nodeOf(index);
    if (fieldOf(index) != nullptr)
        return {};
    if (node == Outline::root) {
        const auto worst = pageProblems_.find(index.row() + 1);
        return worst == pageProblems_.end() ? QVariant() : severityIcon(worst->second);
    }
    if (outline_->kind(node) == Outline::Kind::Command &&
        bench_.breakpoints.commands().contains(outline_->page()->steps[outline_->firstStep(node)].offset))
        return breakpointIcon();
    const auto problem = problems_.find(node);
    return problem == problems_.end() ? QVariant() : severityIcon(problem->second->severity());
}

QString CommandModel::tipAt(const QModelIndex& index) const {
    const Line& line = lineAt(index);
    QString tip = (line.sequence + "  " + line.name + '\n' + line.detail).trimmed();
    if (line.offset)
        tip += '\n' + tr("%1 at offset %2 (0x%3)")
                          .arg(toQt(counted(line.size, "byte")))
                          .arg(*line.offset)
                          .arg(*line.offset, 0, 16);
    const auto problem = problems_.find(nodeOf(index));
    if (problem != problems_.end() && nodeOf(index) != Outline::root && fieldOf(index) == nullptr)
        tip += "\n\n" + sentence(toQt(problem->second->message));
    return plainTip(tip);
}

QVariant CommandModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const bool first = index.column() == CommandColumn;
    switch (role) {
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    case Qt::DecorationRole: return first ? iconAt(index) : QVariant();
    case Qt::ToolTipRole: return tipAt(index);
    case sequenceLengthRole: return lineAt(index).sequence.size();
    case detailRole: return lineAt(index).detail;
    case transferRole: return lineAt(index).method && !lineAt(index).sequence.isEmpty() && nodesUnder(index).empty();
    case barRole:
        return index.column() == RatioColumn ? QVariant::fromValue(ratioBar(lineAt(index).ratio, lineAt(index).method))
                                             : QVariant();
    case Qt::DisplayRole: break;
    default: return {};
    }
    const Line& line = lineAt(index);
    switch (index.column()) {
    case OffsetColumn: return line.offset ? offsetText(*line.offset) : QString();
    case SizeColumn: return line.offset ? toQt(sizeText(line.size)) : QString();
    case RatioColumn: return ratioText(line.ratio);
    default: return (line.sequence + (line.name.isEmpty() ? "" : "  ") + line.name + "  " + line.detail).trimmed();
    }
}

} // namespace pcl::ui
