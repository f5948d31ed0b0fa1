#pragma once

#include <random>
#include <string>

namespace pcl::test {

/// Puts a few well-formed commands, with small or extreme values, between two of a job's. Changing bytes alone seldom
/// tries commands in an order that no driver uses.
void insertCommands(std::string& job, std::mt19937& random);

/// The same with HP-GL/2 instructions.
void insertInstructions(std::string& plot, std::mt19937& random);

} // namespace pcl::test
