#include "engine/platform/terminal.h"

#include <unistd.h>

#include <atomic>
#include <csignal>

namespace pcl {
namespace {

std::atomic<bool> interruptSeen = false;

void onInterrupt(int number) {
    if (interruptSeen.exchange(true)) {
        std::signal(number, SIG_DFL);
        std::raise(number);
    }
}

} // namespace

bool stderrIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void catchInterrupts() {
    struct sigaction action{};
    action.sa_handler = onInterrupt;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

bool interrupted() {
    return interruptSeen;
}

} // namespace pcl
