#pragma once

#include <cstdint>

namespace pcl {

bool stderrIsTerminal();

/// From now on, the first SIGINT or SIGTERM makes `interrupted` true, and a second one ends the program.
void catchInterrupts();
bool interrupted();

/// The memory that this process holds, apart from mapped files. 0 if the system does not say.
std::uint64_t privateMemoryBytes();

} // namespace pcl
