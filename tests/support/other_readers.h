#pragma once

#include "engine/base/bitmap.h"

#include <QStringList>

#include <png.h>

#include <cstdio>
#include <filesystem>

// Exported files are read back by code that is not ours.
namespace pcl::test {

inline Bitmap readPng(const std::filesystem::path& path) {
    png_image image{.version = PNG_IMAGE_VERSION};
    png_image_begin_read_from_file(&image, path.c_str());
    image.format = PNG_FORMAT_RGB;
    Bitmap picture(static_cast<int>(image.width), static_cast<int>(image.height), Depth::Rgb);
    return png_image_finish_read(&image, nullptr, picture.row(0), 0, nullptr) == 0 ? Bitmap() : picture;
}

/// ThreadSanitizer does not survive the way in which QProcess starts a program.
inline QByteArray outputOf(const QString& program, const QStringList& arguments) {
    FILE* pipe = popen(qPrintable(program + " '" + arguments.join("' '") + "' 2>&1"), "r");
    QByteArray output;
    for (int byte = 0; (byte = std::fgetc(pipe)) != EOF;)
        output += static_cast<char>(byte);
    pclose(pipe);
    return output;
}

} // namespace pcl::test
