#pragma once

#include "ui/core/workbench.h"

#include <QAbstractListModel>
#include <QCache>
#include <QImage>

namespace pcl::ui {

/// The job's pages, with small pictures of those that a view has asked for lately.
class PageList : public QAbstractListModel {
    Q_OBJECT

public:
    /// What is known of a page once it has been looked at.
    struct Glimpse {
        QImage picture; ///< Null when the page cannot be drawn.
        QString caption;
        bool duplex = false;
        bool backSide = false;
        std::vector<ProblemId> problems;
    };

    PageList(Workbench& bench, QObject* parent);

    /// Draws the pages from `first` to `last` to fit `room`, in screen pixels. Any others may be forgotten.
    void want(int first, int last, QSize room);
    /// Null until the page is drawn.
    const Glimpse* glimpse(int page) const { return glimpses_.object(page); }
    /// Of the page's warnings and errors, the worst.
    std::optional<Severity> severity(int page) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : count_; }
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void restart();
    void addPages();
    void noteSurvey();
    void forgetPictures();
    void announce(int first, int last);
    void drawNext();

    Document& document_;
    const ViewOptions& view_;
    int count_ = 0;
    int first_ = 1;
    int last_ = 0;
    QSize room_;
    bool upright_ = true;
    int drawing_ = 0;
    std::set<ProblemId> surveyed_;
    QCache<int, Glimpse> glimpses_{400};
    Worker worker_{this};
};

} // namespace pcl::ui
