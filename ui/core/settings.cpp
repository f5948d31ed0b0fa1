#include "ui/core/settings.h"

#include "ui/core/words.h"

#include <QUrl>

namespace pcl::ui {

Settings::Settings() : QSettings(IniFormat, UserScope, "pclscope", "pclscope") {
    if (!contains("formatVersion"))
        setValue("formatVersion", formatVersion);
}

QStringList Settings::recentFiles() const {
    QStringList files = value("recentFiles").toStringList();
    for (QString& file : files)
        file = file.startsWith("file:") ? fromUrl(QUrl(file)) : file;
    return files;
}

void Settings::addRecentFile(const QString& path) {
    constexpr int mostFiles = 10;
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    // The settings are UTF-8, so a name that is not goes into them as a URL.
    for (QString& file : files) {
        if (const QByteArray bytes(toPath(file).c_str()); !bytes.isValidUtf8())
            file = "file://" + QString::fromLatin1(bytes.toPercentEncoding("/"));
    }
    setValue("recentFiles", files.mid(0, mostFiles));
}

void Settings::clearRecentFiles() {
    remove("recentFiles");
}

} // namespace pcl::ui
