#include "ui/core/file_watch.h"

#include <QFileInfo>

namespace pcl::ui {

FileWatch::FileWatch() {
    // A driver writes its file in many pieces, so wait until it has been still for a moment.
    settling_.setSingleShot(true);
    settling_.setInterval(300);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &settling_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty())
            settling_.start();
    });
    connect(&settling_, &QTimer::timeout, this, [this] {
        if (!QFileInfo(path_).isFile())
            return;
        watch(path_);
        Q_EMIT changed();
    });
}

void FileWatch::watch(const QString& path) {
    if (path != path_)
        settling_.stop();
    path_ = path;
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    // Only the folder tells of a file that is removed and later written anew.
    if (const QFileInfo file(path); file.isFile())
        watcher_.addPaths({file.absoluteFilePath(), file.absolutePath()});
}

} // namespace pcl::ui
