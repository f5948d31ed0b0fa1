#pragma once

#include "engine/base/failure.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace pcl::ui {

/// What a piece of work is given to talk to the interface thread.
struct Task {
    Progress progress; ///< Returns false once the work is no longer wanted.
    /// Runs a function on the interface thread, unless the work is no longer wanted by then.
    std::function<void(std::function<void()>)> post;
};

/// A thread that does the newest work that it was given, and drops the rest.
/// The thread never touches a QObject: it leaves results in a mailbox, which a timer empties while there is work.
class Worker : public QObject {
    Q_OBJECT

public:
    explicit Worker(QObject* parent = nullptr);
    ~Worker() override;

    /// Calls `work(task)` on the thread, then `done(result)` on this one. `work` must own all that it uses.
    /// Work with a title shows in the status bar, where it can be cancelled.
    template <typename Work, typename Done>
    void run(Work work, Done done, const QString& title = {}) {
        start(title, [work = std::move(work), done = std::move(done)](const Task& task) {
            auto result = std::make_shared<decltype(work(task))>(work(task));
            task.post([done, result] { done(std::move(*result)); });
        });
    }
    void start(const QString& title, std::function<void(const Task&)> work);
    void cancel();
    /// Cancels at the user's wish, which the owner hears of.
    void stop();

    bool busy() const { return timer_.isActive(); }
    const QString& title() const { return title_; }
    qint64 elapsed() const { return clock_.elapsed(); }
    /// From 0 to 1, or negative when the work has not said.
    double share() const { return share_; }
    /// Whether anyone is connected to `failed`.
    bool isHeard() const;

Q_SIGNALS:
    /// Now and then while it works, and when it ends.
    void progressed();
    void stopped();
    void failed(const QString& message);

private:
    void serve();
    void perform(const std::function<void(const Task&)>& work, std::uint64_t request);
    void drop();
    void collect();

    QTimer timer_;
    QElapsedTimer clock_;
    QString title_;
    std::atomic<double> share_ = -1;
    std::atomic<std::uint64_t> request_ = 0;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::function<void(const Task&)> waiting_;
    std::vector<std::function<void()>> mailbox_;
    std::uint64_t finished_ = 0;
    bool closing_ = false;
    std::thread thread_;
};

/// Sends the failures of the workers under `root` to `report`, where their owners do not handle them.
void reportFailures(const QObject& root, const std::function<void(const QString&)>& report);

/// Whether no worker under `root` has anything to do.
bool isIdle(const QObject& root);

} // namespace pcl::ui
