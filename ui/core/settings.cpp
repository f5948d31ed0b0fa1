#include "ui/core/settings.h"

namespace pcl::ui {

Settings::Settings() : QSettings(IniFormat, UserScope, "pclscope", "pclscope") {
    if (!contains("formatVersion"))
        setValue("formatVersion", formatVersion);
}

QStringList Settings::recentFiles() const {
    return value("recentFiles").toStringList();
}

void Settings::addRecentFile(const QString& path) {
    constexpr int mostFiles = 10;
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    setValue("recentFiles", files.mid(0, mostFiles));
}

void Settings::clearRecentFiles() {
    remove("recentFiles");
}

} // namespace pcl::ui
