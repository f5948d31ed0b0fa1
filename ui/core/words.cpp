#include "ui/core/words.h"

#include <QDir>
#include <QLocale>

namespace pcl::ui {

QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

std::filesystem::path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString fromPath(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

QString typedPath(const QString& text) {
    const QString path = text.trimmed();
    return path == "~" || path.startsWith("~/") ? QDir::homePath() + path.mid(1) : path;
}

QString countText(std::uint64_t count) {
    return QLocale().toString(static_cast<qulonglong>(count));
}

QString offsetText(Offset offset) {
    return QString::number(offset);
}

QString colourText(Rgb colour) {
    return QString::asprintf("#%02X%02X%02X", colour.red, colour.green, colour.blue);
}

QString ratioText(std::optional<double> ratio) {
    return ratio ? QString::number(*ratio, 'f', *ratio < 100 ? 1 : 0) + ":1" : QString();
}

QString percentText(double share) {
    return QString::number(share * 100, 'f', 1) + '%';
}

QString sentence(QString message) {
    if (message.isEmpty())
        return message;
    message[0] = message[0].toUpper();
    return message.endsWith('.') ? message : message + '.';
}

std::optional<Offset> parseOffset(const QString& text) {
    const QString number = text.trimmed();
    bool valid = false;
    const Offset offset = number.toULongLong(&valid, number.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    return valid ? std::optional(offset) : std::nullopt;
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString plainEntry(QString text) {
    return text.replace('&', "&&");
}

} // namespace pcl::ui
