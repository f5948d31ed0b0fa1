#include "ui/core/file_watch.h"

#include <utility>

namespace pcl::ui {

FileWatch::FileWatch() {
    timer_.setInterval(300);
    connect(&timer_, &QTimer::timeout, this, &FileWatch::look);
}

void FileWatch::watch(const std::filesystem::path& path, const std::optional<FileStamp>& known) {
    path_ = path;
    known_ = lastSeen_ = known;
    if (known)
        timer_.start();
    else
        timer_.stop();
}

void FileWatch::look() {
    const std::optional<FileStamp> now = stampOf(path_);
    // A driver writes its file in many pieces, so wait until it has been still for a moment.
    const bool isStill = std::exchange(lastSeen_, now) == now;
    if (!now || !isStill || now == known_)
        return;
    known_ = now;
    Q_EMIT changed();
}

} // namespace pcl::ui
