#pragma once

#include <string>
#include <vector>

namespace pcl::test {

using Seeds = std::vector<std::string>;

Seeds containerSeeds();
Seeds archiveSeeds();
Seeds textFormSeeds();
Seeds jobSeeds();
Seeds rowSeeds(int method);
Seeds adaptiveSeeds();
/// A byte for the method, two for the width, and a block's data.
Seeds ccittSeeds();
/// Two bytes for the size of a font header, the header, and a character.
Seeds fontSeeds();
Seeds plotSeeds();

} // namespace pcl::test
