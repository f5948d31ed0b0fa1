#include "engine/platform/terminal.h"

#include <unistd.h>

#include <atomic>
#include <csignal>

namespace pcl {
namespace {

std::atomic<bool> interruptSeen = false;
std::atomic<int> signalToPassOn = 0;

void dieOf(int number) {
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void onInterrupt(int number, siginfo_t* info, void* /*context*/) {
    if (number == SIGHUP || info->si_code == SI_KERNEL)
        signalToPassOn = number;
    // A closing terminal and its shell each send a hang-up, so a second one is no sign of impatience.
    if (interruptSeen.exchange(true) && number != SIGHUP)
        dieOf(number);
}

} // namespace

bool stderrIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void catchInterrupts() {
    struct sigaction action{};
    action.sa_sigaction = onInterrupt;
    action.sa_flags = SA_RESTART | SA_SIGINFO;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    // Under nohup, hang-ups stay ignored.
    if (struct sigaction earlier{}; sigaction(SIGHUP, nullptr, &earlier) == 0 && earlier.sa_handler != SIG_IGN)
        sigaction(SIGHUP, &action, nullptr);
}

bool interrupted() {
    return interruptSeen;
}

void forgetInterrupt() {
    signalToPassOn = 0;
}

void passOnInterrupt() {
    if (const int number = signalToPassOn; number != 0)
        dieOf(number);
}

} // namespace pcl
