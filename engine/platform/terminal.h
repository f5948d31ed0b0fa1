#pragma once

namespace pcl {

bool stderrIsTerminal();

/// From now on, the first SIGINT or SIGTERM makes `interrupted` true, and a second one ends the program.
void catchInterrupts();
bool interrupted();

} // namespace pcl
