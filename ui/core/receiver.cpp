#include "ui/core/receiver.h"

#include "ui/core/words.h"

namespace pcl::ui {

Receiver::Receiver(QObject* parent) : QObject(parent) {}

Receiver::~Receiver() {
    finishListening();
}

void Receiver::start(const QString& address, int port, const QString& folder) {
    stop();
    listener_ = std::make_shared<Listener>(address.toStdString(), port, toPath(folder));
    endpoint_ = QString(address.contains(':') ? "[%1]:%2" : "%1:%2").arg(address).arg(listener_->port());
    worker_ = std::make_unique<Worker>();
    connect(
        worker_.get(), &Worker::failed, this,
        [this](const QString& message) {
            stop();
            Q_EMIT failed(message);
        },
        Qt::QueuedConnection);
    worker_->start({}, [this, listener = listener_](const Task& task) {
        while (const auto arrival = listener->receive([&] { return !task.progress(0, 0); }))
            task.post([this, arrival] { announce(*arrival); });
    });
    Q_EMIT changed();
}

void Receiver::stop() {
    for (const Arrival& arrival : finishListening())
        announce(arrival);
    endpoint_.clear();
    Q_EMIT changed();
}

std::vector<Arrival> Receiver::finishListening() {
    worker_.reset();
    const auto listener = std::exchange(listener_, nullptr);
    return listener ? listener->finish() : std::vector<Arrival>();
}

void Receiver::announce(const Arrival& arrival) {
    if (arrival.failure.empty())
        Q_EMIT received(fromPath(arrival.path));
    else
        Q_EMIT failed(tr("A job was turned away: %1").arg(toQt(arrival.failure)));
}

} // namespace pcl::ui
