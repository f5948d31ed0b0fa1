#pragma once

#include "ui/widgets/complaint.h"
#include "ui/widgets/parts.h"

#include <QTimer>

namespace pcl::ui {

/// A line for a filter, with a menu of its fields. It applies the text as it is typed, and says what is wrong with it.
class FilterEdit : public QWidget {
    Q_OBJECT

public:
    /// `apply` throws Failure when the text is not a filter.
    FilterEdit(const QString& name, const QString& placeholder, std::function<void(const QString&)> apply);

    QString text() const { return edit_->text(); }
    void setText(const QString& text) { edit_->setText(text); }
    void startEditing();

Q_SIGNALS:
    /// Enter was pressed on a valid filter.
    void entered();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool applyText();

    QLineEdit* edit_;
    Complaint* complaint_ = new Complaint;
    std::function<void(const QString&)> apply_;
    QString applied_;
    QTimer pause_;
};

} // namespace pcl::ui
