#pragma once

#include "ui/core/session.h"

#include <QLabel>
#include <QPushButton>

namespace pcl::ui {

/// Offers the repair of some problems, shows what it would do, and takes it back.
class RepairBar : public QWidget {
    Q_OBJECT

public:
    explicit RepairBar(Document& document);

    /// Of one kind. Those that have no repair are passed over.
    void offer(std::span<const Problem> problems);

private:
    void showButtons();
    void preview();
    void fix();
    void fixAll();

    Document& document_;
    std::vector<Problem> problems_;
    QLabel* words_;
    QPushButton* preview_ = new QPushButton(tr("Before and After…"));
    QPushButton* fix_ = new QPushButton(tr("Fix"));
    QPushButton* fixAll_ = new QPushButton(tr("Fix All"));
    QPushButton* undo_ = new QPushButton(tr("Undo"));
    Worker worker_{this};
};

} // namespace pcl::ui
