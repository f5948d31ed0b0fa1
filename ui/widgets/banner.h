#pragma once

#include "engine/base/problem.h"

#include <QLabel>
#include <QPushButton>

namespace pcl::ui {

/// A message that stays until it is dismissed, and does not stop the user's work.
class Banner : public QWidget {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    /// With an `offer`, it has a button that calls `accept`.
    void say(Severity severity, const QString& message, const QString& offer = {}, std::function<void()> accept = {});
    QString text() const { return isHidden() ? QString() : label_->text(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Severity severity_ = Severity::Note;
    QLabel* label_;
    QPushButton* offer_ = new QPushButton;
    std::function<void()> accept_;
};

} // namespace pcl::ui
