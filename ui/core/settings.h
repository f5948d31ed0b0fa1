#pragma once

#include <QSettings>

namespace pcl::ui {

/// What the window remembers between runs. Keys that this release does not know are left as they are.
class Settings : public QSettings {
public:
    static constexpr int formatVersion = 1;

    Settings();

    QStringList recentFiles() const;
    void addRecentFile(const QString& path);
    void clearRecentFiles();
};

} // namespace pcl::ui
