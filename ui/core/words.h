#pragma once

#include "engine/base/bytes.h"
#include "engine/base/colour.h"

#include <QString>

#include <filesystem>
#include <optional>

class QUrl;

namespace pcl::ui {

QString toQt(std::string_view text);
/// A file's name may be any bytes, and these two keep them all. Qt's own file classes do not.
std::filesystem::path toPath(const QString& path);
QString fromPath(const std::filesystem::path& path);
/// The path in a `file:` URL.
QString fromUrl(const QUrl& url);
/// A path as people type it: with stray spaces, and ~ for their home.
QString typedPath(const QString& text);

/// With the locale's separators.
QString countText(std::uint64_t count);
QString offsetText(Offset offset);
/// "#FF8000".
QString colourText(Rgb colour);
/// "11.2:1", or nothing.
QString ratioText(std::optional<double> ratio);
QString percentText(double share);
/// A message of the engine's, with a capital and a full stop.
QString sentence(QString message);
/// An offset in decimal, or in hex after "0x".
std::optional<Offset> parseOffset(const QString& text);

/// Qt guesses whether a tooltip is markup. This one shows `text` as it is.
QString plainTip(const QString& text);
/// A menu entry in which & is not a mnemonic.
QString plainEntry(QString text);

} // namespace pcl::ui
