#include "engine/platform/shell_command.h"

#include "engine/base/cancelling.h"
#include "engine/platform/output_file.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <thread>

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace pcl {
namespace {

/// Starts the shell in a process group of its own.
pid_t startShell(std::string command, std::string file) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, file.c_str(), O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    std::string shell = "/bin/sh";
    std::string option = "-c";
    const std::array<char*, 6> arguments{shell.data(), option.data(), command.data(), shell.data(), file.data()};
    pid_t child = 0;
    const int error = posix_spawn(&child, shell.c_str(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    errno = error;
    if (error != 0)
        throwSystemFailure("run", shell);
    return child;
}

int awaitExit(pid_t child) {
    using namespace std::chrono_literals;
    int status = -1;
    try {
        for (auto pause = 200us; waitpid(child, &status, WNOHANG) == 0; pause = std::min(pause * 5 / 4, 20'000us)) {
            std::this_thread::sleep_for(pause);
            CancelScope::check();
        }
    } catch (const Cancelled&) {
        kill(-child, SIGKILL);
        waitpid(child, &status, 0);
        throw;
    }
    return status;
}

} // namespace

ShellTest::ShellTest(std::string command) : command_(std::move(command)) {
    for (const std::string_view place : {"\"{}\"", "'{}'", "{}"})
        for (std::size_t at = 0; (at = command_.find(place, at)) != std::string::npos;)
            command_.replace(at, place.size(), "\"$1\"");
    if (command_.find_first_of("$|<") == std::string::npos)
        command_ += " \"$1\"";
    std::error_code error;
    std::string pattern = std::filesystem::temp_directory_path(error) / "pclscope-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr)
        throwSystemFailure("make", pattern);
    folder_ = pattern;
}

ShellTest::~ShellTest() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

bool ShellTest::accepts(Bytes bytes) const {
    const std::filesystem::path path = folder_ / "job.pcl";
    OutputFile file(path);
    file.write(bytes);
    file.commit();
    const int status = awaitExit(startShell(command_, path));
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

} // namespace pcl
