#include "ui/widgets/filter_edit.h"

#include "engine/analyse/navigation/filter.h"
#include "ui/core/words.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>

namespace pcl::ui {

FilterEdit::FilterEdit(const QString& name, const QString& placeholder, std::function<void(const QString&)> apply)
    : edit_(lineEdit(name, placeholder)), apply_(std::move(apply)) {
    edit_->setClearButtonEnabled(true);

    auto* fields = new QToolButton;
    fields->setText(tr("Fields"));
    fields->setAutoRaise(true);
    fields->setPopupMode(QToolButton::InstantPopup);
    fields->setMenu(new QMenu(fields));
    for (const Filter::FieldHelp& field : Filter::fields()) {
        fields->menu()->addAction(plainEntry(toQt(field.name) + '\t' + toQt(field.meaning)), this,
                                  [this, word = toQt(field.name)] {
                                      edit_->setFocus();
                                      edit_->insert(word + ' ');
                                  });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(rowOf({edit_, fields}, 0));
    column->addWidget(complaint_);

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FilterEdit::applyText);
    connect(edit_, &QLineEdit::textChanged, this,
            [this](const QString& text) { pause_.start(text.isEmpty() ? 0 : 400); });
    connect(edit_, &QLineEdit::returnPressed, this, [this] {
        if (applyText())
            Q_EMIT entered();
    });
}

void FilterEdit::startEditing() {
    edit_->setFocus();
    edit_->selectAll();
}

bool FilterEdit::applyText() {
    pause_.stop();
    return complaint_->attempt([this, text = edit_->text().trimmed()] {
        if (text != applied_)
            apply_(text);
        applied_ = text;
    });
}

void FilterEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        event->ignore();
        return;
    }
    edit_->clear();
    applyText();
}

} // namespace pcl::ui
