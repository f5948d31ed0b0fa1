#pragma once

#include <QTemporaryDir>

#include <filesystem>

namespace pcl::test {

/// Nothing when the file cannot be read.
std::string readFile(const std::filesystem::path& path);

/// An empty folder, which is removed with all that it holds.
class Folder {
public:
    std::filesystem::path path(std::string_view name = {}) const;
    /// Returns the file's path.
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;
    std::string read(std::string_view name) const { return readFile(path(name)); }
    /// Of all files, hidden ones too, with spaces between.
    QString names() const;

private:
    QTemporaryDir folder_;
};

} // namespace pcl::test
