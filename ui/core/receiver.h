#pragma once

#include "engine/input/listener.h"
#include "ui/core/worker.h"

namespace pcl::ui {

/// Listens as a printer, and saves each job that it is sent.
class Receiver : public QObject {
    Q_OBJECT

public:
    explicit Receiver(QObject* parent);
    ~Receiver() override;

    /// Throws Failure when the port cannot be had, or nothing can be saved in the folder.
    void start(const QString& address, int port, const QString& folder);
    /// Saves what has arrived so far.
    void stop();
    /// Such as "127.0.0.1:9100"; empty while it does not listen.
    const QString& endpoint() const { return endpoint_; }

Q_SIGNALS:
    void changed();
    void received(const QString& path);
    void failed(const QString& message);

private:
    std::vector<Arrival> finishListening();
    void announce(const Arrival& arrival);

    std::shared_ptr<Listener> listener_;
    QString endpoint_;
    // It has no parent: waiting for a sender is not work that the window waits for.
    std::unique_ptr<Worker> worker_;
};

} // namespace pcl::ui
