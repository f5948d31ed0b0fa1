#pragma once

#include "ui/core/worker.h"
#include "ui/widgets/complaint.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/work_progress.h"

#include <QDialog>
#include <QFormLayout>
#include <QPushButton>

namespace pcl::ui {

/// A form that stays open until its entries are good and its work is done. It deletes itself when it closes.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(const QString& title, const QString& verb, QWidget* parent);

    QFormLayout& form() const { return *form_; }
    /// What the default button does. It may throw Failure, which is shown, or call `work`; otherwise the form closes.
    void onSubmit(std::function<void()> submit) { submit_ = std::move(submit); }

    /// Does slow work on another thread, with a progress bar. Cancel stops it, and a failure returns to the form.
    template <typename Work, typename Done>
    void work(Work slow, Done done) {
        worker_.run(std::move(slow), [this, done = std::move(done)](const auto& result) {
            done(result);
            QDialog::accept();
        });
        showProgress();
    }

    void accept() override;
    void reject() override;

protected:
    void setVerb(const QString& verb) { submitButton_->setText(verb); }

private:
    void showProgress();

    QWidget* fields_ = new QWidget;
    QFormLayout* form_ = new QFormLayout(fields_);
    Complaint* complaint_ = new Complaint;
    WorkProgress* progress_ = new WorkProgress;
    QPushButton* submitButton_;
    QWidget* lastFocus_ = nullptr;
    std::function<void()> submit_;
    Worker worker_{this};
};

/// Asks for one line of text. `take` may throw Failure.
void askForText(QWidget* parent, const QString& title, const QString& label, const QString& text,
                const std::function<void(const QString&)>& take);

} // namespace pcl::ui
