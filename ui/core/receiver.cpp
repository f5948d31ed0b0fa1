#include "ui/core/receiver.h"

#include "engine/input/listener.h"
#include "ui/core/words.h"

namespace pcl::ui {

Receiver::Receiver(QObject* parent) : QObject(parent) {}

void Receiver::start(const QString& address, int port, const QString& folder) {
    stop();
    const auto listener = std::make_shared<Listener>(address.toStdString(), port);
    endpoint_ = QString(address.contains(':') ? "[%1]:%2" : "%1:%2").arg(address).arg(listener->port());
    worker_ = std::make_unique<Worker>();
    connect(
        worker_.get(), &Worker::failed, this,
        [this](const QString& message) {
            stop();
            Q_EMIT failed(message);
        },
        Qt::QueuedConnection);
    worker_->start({}, [this, listener, into = toPath(folder)](const Task& task) {
        while (const auto path = listener->receive(into, [&] { return !task.progress(0, 0); }))
            task.post([this, path] { Q_EMIT received(fromPath(*path)); });
    });
    Q_EMIT changed();
}

void Receiver::stop() {
    worker_.reset();
    endpoint_.clear();
    Q_EMIT changed();
}

} // namespace pcl::ui
