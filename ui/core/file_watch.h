#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace pcl::ui {

/// Says when a file has been written to, or removed and written anew.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// With an empty path, it watches nothing.
    void watch(const QString& path);
    /// Has `changed` emitted again in a moment.
    void remindLater() { settling_.start(); }

Q_SIGNALS:
    void changed();

private:
    QString path_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

} // namespace pcl::ui
