#pragma once

#include "engine/platform/file_stamp.h"

#include <QTimer>

namespace pcl::ui {

/// Says when a path leads to something new. It asks a few times a second, since the system's notices follow a file and
/// not a path: they end when a folder on the way is made anew or a link is pointed elsewhere.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// `known` is the state that was read. Without one, as for a pipe, it watches nothing.
    void watch(const std::filesystem::path& path, const std::optional<FileStamp>& known);
    /// Has `changed` emitted again in a moment.
    void remindLater() { known_.reset(); }

Q_SIGNALS:
    void changed();

private:
    void look();

    std::filesystem::path path_;
    std::optional<FileStamp> known_;
    std::optional<FileStamp> lastSeen_;
    QTimer timer_;
};

} // namespace pcl::ui
