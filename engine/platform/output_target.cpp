#include "engine/platform/output_target.h"

#include "engine/base/text.h"
#include "engine/platform/descriptor.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace pcl {
namespace {

std::optional<struct stat> statusOf(const std::filesystem::path& path, int standardStream) {
    struct stat status{};
    const int result = path == "-" ? fstat(standardStream, &status) : stat(path.c_str(), &status);
    return result == 0 ? std::optional(status) : std::nullopt;
}

} // namespace

OutputTarget outputTarget(const std::filesystem::path& path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 40;
    if (path == "-")
        return {path, STDOUT_FILENO};
    fs::path target = path;
    for (int links = 0; links <= mostLinks; ++links) {
        std::error_code error;
        const fs::path next = fs::read_symlink(target, error);
        if (error)
            return {target};
        const fs::path folder = fs::canonical(target.parent_path() / ".", error);
        if (folder.native().starts_with("/proc/") && folder.filename() == "fd") {
            if (folder.native().starts_with((fs::canonical("/proc/self", error) / "").native()))
                return {target, parseWhole<int>(target.filename().native())};
            return {.path = target, .isHeldOpen = true};
        }
        target = target.parent_path() / next;
    }
    errno = ELOOP;
    throwSystemFailure("write", path.native());
}

bool leadsToStandardOutput(const std::filesystem::path& path) {
    return outputTarget(path).descriptor == STDOUT_FILENO;
}

bool sameFile(const std::filesystem::path& output, const std::filesystem::path& input) {
    const auto written = statusOf(output, STDOUT_FILENO);
    const auto read = statusOf(input, STDIN_FILENO);
    return written && read && S_ISREG(read->st_mode) && written->st_dev == read->st_dev &&
           written->st_ino == read->st_ino;
}

} // namespace pcl
