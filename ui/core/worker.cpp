#include "ui/core/worker.h"

#include "engine/base/cancelling.h"

#include <QMetaMethod>

#include <algorithm>
#include <utility>

namespace pcl::ui {

Worker::Worker(QObject* parent) : QObject(parent) {
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Worker::collect);
}

Worker::~Worker() {
    {
        const std::lock_guard lock(mutex_);
        ++request_;
        closing_ = true;
    }
    wake_.notify_one();
    if (thread_.joinable())
        thread_.join();
}

void Worker::start(const QString& title, std::function<void(const Task&)> work) {
    drop();
    title_ = title;
    clock_.start();
    timer_.start(1);
    {
        const std::lock_guard lock(mutex_);
        waiting_ = std::move(work);
    }
    if (!thread_.joinable())
        thread_ = std::thread([this] { serve(); });
    wake_.notify_one();
}

void Worker::cancel() {
    if (!busy())
        return;
    drop();
    timer_.stop();
    Q_EMIT progressed();
}

void Worker::stop() {
    cancel();
    Q_EMIT stopped();
}

void Worker::drop() {
    const std::lock_guard lock(mutex_);
    ++request_;
    waiting_ = nullptr;
    mailbox_.clear();
    share_ = -1;
}

void Worker::serve() {
    for (;;) {
        std::unique_lock lock(mutex_);
        wake_.wait(lock, [this] { return closing_ || waiting_; });
        if (closing_)
            return;
        const auto work = std::exchange(waiting_, nullptr);
        const std::uint64_t request = request_;
        lock.unlock();
        perform(work, request);
    }
}

void Worker::perform(const std::function<void(const Task&)>& work, std::uint64_t request) {
    Task task;
    task.progress = [this, request](std::uint64_t done, std::uint64_t total) {
        if (request == request_ && total != 0)
            share_ = static_cast<double>(done) / static_cast<double>(total);
        return request == request_;
    };
    task.post = [this, request](std::function<void()> letter) {
        const std::lock_guard lock(mutex_);
        if (request == request_)
            mailbox_.push_back(std::move(letter));
    };
    try {
        const CancelScope scope([this, request] { return request != request_; });
        work(task);
    } catch (const std::bad_alloc&) {
        task.post([this] { Q_EMIT failed(tr("there is not enough memory")); });
    } catch (const std::exception& error) {
        task.post([this, message = std::string(error.what())] { Q_EMIT failed(QString::fromStdString(message)); });
    }
    const std::lock_guard lock(mutex_);
    finished_ = request;
}

void Worker::collect() {
    std::unique_lock lock(mutex_);
    const auto letters = std::exchange(mailbox_, {});
    const std::uint64_t request = request_;
    const bool finished = finished_ == request;
    lock.unlock();

    // Quick work is looked at often, and long work seldom.
    if (finished)
        timer_.stop();
    else
        timer_.setInterval(static_cast<int>(std::clamp<qint64>(elapsed() / 32, 1, 50)));
    for (const auto& letter : letters) {
        if (request == request_)
            letter();
    }
    Q_EMIT progressed();
}

bool Worker::isHeard() const {
    return isSignalConnected(QMetaMethod::fromSignal(&Worker::failed));
}

void reportFailures(const QObject& root, const std::function<void(const QString&)>& report) {
    for (const Worker* worker : root.findChildren<Worker*>()) {
        if (!worker->isHeard())
            QObject::connect(worker, &Worker::failed, &root, report);
    }
}

bool isIdle(const QObject& root) {
    return std::ranges::none_of(root.findChildren<Worker*>(), &Worker::busy);
}

} // namespace pcl::ui
