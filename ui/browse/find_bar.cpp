#include "ui/browse/find_bar.h"

#include "ui/core/words.h"

#include <QBoxLayout>
#include <QKeyEvent>

namespace pcl::ui {

FindBar::FindBar(WordFinder& finder, QWidget& home)
    : finder_(finder), home_(home), edit_(lineEdit(tr("Words"), tr("Find words on the pages"))) {
    QLabel* count = plainLabel();
    setName(*count, tr("Hits"));
    count->setContentsMargins(4, 0, 4, 0);
    count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    count->setMinimumWidth(fontMetrics().horizontalAdvance("0000 of 0000"));
    QToolButton* previous = flatButton(Symbol::Up, tr("Previous hit"));
    QToolButton* next = flatButton(Symbol::Down, tr("Next hit"));
    QToolButton* shut = flatButton(Symbol::Close, tr("End the search"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(rowOf({edit_, count, previous, next, shut}, 0));

    constexpr int pauseMilliseconds = 200;
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] { finder_.search(edit_->text()); });
    connect(edit_, &QLineEdit::textEdited, this, [this] { pause_.start(pauseMilliseconds); });
    connect(previous, &QToolButton::clicked, this, [this] { finder_.go(Direction::Back); });
    connect(next, &QToolButton::clicked, this, [this] { finder_.go(Direction::Forward); });
    connect(shut, &QToolButton::clicked, this, &FindBar::dismiss);
    const auto showStanding = [this, count, previous, next] {
        count->setText(standing());
        previous->setEnabled(!finder_.hits().empty());
        next->setEnabled(!finder_.hits().empty());
    };
    connect(&finder, &WordFinder::changed, this, showStanding);
    showStanding();
    hide();
}

QString FindBar::standing() const {
    if (!finder_.hasWords())
        return {};
    if (finder_.hits().empty()) {
        return finder_.isSearching()   ? tr("Searching…")
               : !finder_.isComplete() ? tr("Stopped")
               : finder_.hasSeenText() ? tr("Not found")
                                       : tr("This job sends no text");
    }
    const QString total = countText(finder_.hits().size()) + (finder_.isComplete() ? "" : "+");
    return finder_.current() ? tr("%1 of %2").arg(countText(*finder_.current() + 1), total) : tr("%1 found").arg(total);
}

void FindBar::open(const QString& words) {
    show();
    if (!words.isEmpty())
        edit_->setText(words);
    edit_->setFocus();
    edit_->selectAll();
    finder_.search(edit_->text());
}

void FindBar::dismiss() {
    pause_.stop();
    finder_.search({});
    home_.setFocus();
    hide();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        dismiss();
    } else if (enters && pause_.isActive()) {
        pause_.stop();
        finder_.search(edit_->text());
    } else if (enters) {
        finder_.go(event->modifiers().testFlag(Qt::ShiftModifier) ? Direction::Back : Direction::Forward);
    } else {
        event->ignore();
    }
}

} // namespace pcl::ui
