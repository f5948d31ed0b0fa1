#include "ui/core/words.h"

#include <QDir>
#include <QLocale>
#include <QUrl>

#include <bit>

namespace pcl::ui {
namespace {

/// A byte that is not UTF-8 is kept as the second half of a surrogate pair on its own, which no sound text has.
constexpr int strayByteBase = 0xDC00;

bool isStrayByte(QChar unit) {
    return unit.unicode() >= strayByteBase + 0x80 && unit.unicode() <= strayByteBase + 0xFF;
}

} // namespace

QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

std::filesystem::path toPath(const QString& path) {
    std::string bytes;
    for (qsizetype at = 0; at < path.size(); ++at) {
        const bool isPair = path[at].isHighSurrogate() && at + 1 < path.size();
        if (isStrayByte(path[at]))
            bytes += static_cast<char>(path[at].cell());
        else
            bytes += path.sliced(at, isPair ? 2 : 1).toStdString();
        at += isPair ? 1 : 0;
    }
    return bytes;
}

QString fromPath(const std::filesystem::path& path) {
    QString text;
    for (std::string_view rest = path.native(); !rest.empty();) {
        const auto lead = static_cast<std::uint8_t>(rest[0]);
        const std::string_view sequence = rest.substr(0, std::max(std::countl_one(lead), 1));
        const QString character = toQt(sequence);
        const bool isSound = character.toStdString() == sequence;
        text += isSound ? character : QString(QChar(strayByteBase + lead));
        rest.remove_prefix(isSound ? sequence.size() : 1);
    }
    return text;
}

QString fromUrl(const QUrl& url) {
    return fromPath(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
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
