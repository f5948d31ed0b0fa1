#pragma once

namespace pcl {

bool stderrIsTerminal();

/// From now on, the first SIGINT, SIGTERM or SIGHUP makes `interrupted` true, and a second request ends the program.
void catchInterrupts();
bool interrupted();
/// For work whose usual end is an interrupt.
void forgetInterrupt();

/// Once all is cleaned up, dies of the signal if that was the terminal's Ctrl+C or a hang-up. A shell stops its loop
/// only for a program that died of it. A signal that another program sent is answered with an exit code instead.
void passOnInterrupt();

} // namespace pcl
