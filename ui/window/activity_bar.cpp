#include "ui/window/activity_bar.h"

#include "ui/widgets/parts.h"

#include <QBoxLayout>

namespace pcl::ui {

ActivityBar::ActivityBar(const QObject& root) : workers_(root.findChildren<Worker*>()), title_(plainLabel()) {
    QToolButton* stopper = flatButton(Symbol::Close, tr("Stop"));
    stopper->setFixedHeight(fontMetrics().height());
    progress_->setTextVisible(false);
    progress_->setFixedSize(fontMetrics().height() * 8, fontMetrics().height() * 2 / 3);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(title_);
    row->addWidget(progress_);
    row->addWidget(stopper);
    hide();
    connect(stopper, &QToolButton::clicked, this, &ActivityBar::stop);
    for (const Worker* worker : std::as_const(workers_))
        connect(worker, &Worker::progressed, this, &ActivityBar::refresh);
}

void ActivityBar::stop() {
    if (shown_ != nullptr)
        shown_->stop();
}

void ActivityBar::refresh() {
    constexpr int patienceMilliseconds = 300;
    Worker* newest = nullptr;
    for (Worker* worker : std::as_const(workers_)) {
        const bool slow = worker->busy() && !worker->title().isEmpty() && worker->elapsed() > patienceMilliseconds;
        if (slow && (newest == nullptr || worker->elapsed() < newest->elapsed()))
            newest = worker;
    }
    if (newest != nullptr) {
        title_->setText(newest->title());
        progress_->showShareOf(*newest);
    }
    if (std::exchange(shown_, newest) != newest) {
        setVisible(isActive());
        Q_EMIT activeChanged();
    }
}

} // namespace pcl::ui
