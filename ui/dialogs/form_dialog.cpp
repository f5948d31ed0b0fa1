#include "ui/dialogs/form_dialog.h"

#include <QDialogButtonBox>

namespace pcl::ui {

FormDialog::FormDialog(const QString& title, const QString& verb, QWidget* parent) : QDialog(parent) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    submitButton_ = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
    form_->setContentsMargins({});
    fields_->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 58);
    progress_->hide();
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    for (QWidget* widget : std::initializer_list<QWidget*>{fields_, complaint_, progress_, buttons})
        column->addWidget(widget);
    submitButton_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&worker_, &Worker::progressed, this, &FormDialog::showProgress);
    connect(&worker_, &Worker::failed, complaint_, &Complaint::say);
}

void FormDialog::accept() {
    if (!worker_.busy() && complaint_->attempt(submit_) && !worker_.busy())
        QDialog::accept();
}

void FormDialog::reject() {
    worker_.cancel();
    QDialog::reject();
}

void FormDialog::showProgress() {
    if (const bool busy = worker_.busy(); busy == fields_->isEnabled()) {
        // The focus waits on the dialog, where Esc cancels and a second Enter does not.
        if (busy) {
            lastFocus_ = focusWidget();
            setFocus();
        }
        fields_->setEnabled(!busy);
        submitButton_->setEnabled(!busy);
        progress_->setVisible(busy);
        if (!busy && lastFocus_ != nullptr)
            lastFocus_->setFocus();
    }
    progress_->showShareOf(worker_);
}

void askForText(QWidget* parent, const QString& title, const QString& label, const QString& text,
                const std::function<void(const QString&)>& take) {
    auto* dialog = new FormDialog(title, FormDialog::tr("OK"), parent);
    QLineEdit* edit = lineEdit(title);
    edit->setText(text);
    edit->selectAll();
    dialog->form().addRow(plainLabel(label));
    dialog->form().addRow(edit);
    dialog->onSubmit([edit, take] { take(edit->text()); });
    dialog->open();
    edit->setFocus();
}

} // namespace pcl::ui
