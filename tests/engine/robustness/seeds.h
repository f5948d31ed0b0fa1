#pragma once

#include <string>
#include <vector>

namespace pcl::test {

using Seeds = std::vector<std::string>;

/// `Esc`, the two characters of `group`, the size of `data`, `W`, and the data.
std::string withCount(std::string_view group, const std::string& data);

Seeds containerSeeds();
Seeds jobSeeds();
Seeds rowSeeds(int method);
Seeds adaptiveSeeds();
/// A byte for the method, two for the width, and a block's data.
Seeds ccittSeeds();
/// Two bytes for the size of a font header, the header, and a character.
Seeds fontSeeds();
Seeds plotSeeds();

} // namespace pcl::test
