#include "tests/support/folder.h"

#include <QDir>

#include <fstream>
#include <sstream>

namespace pcl::test {

std::string readFile(const std::filesystem::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

std::filesystem::path Folder::path(std::string_view name) const {
    return std::filesystem::path(folder_.path().toStdString()) / name;
}

std::filesystem::path Folder::write(std::string_view name, std::string_view bytes) const {
    std::ofstream file(path(name), std::ios::binary);
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file << bytes << std::flush;
    return path(name);
}

QString Folder::names() const {
    return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden).join(' ');
}

} // namespace pcl::test
