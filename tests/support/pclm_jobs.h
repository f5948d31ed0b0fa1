#pragma once

#include <string>
#include <vector>

/// PCLm, as HP's own writer lays it out.
namespace pcl::test {

struct PclmStrip {
    std::string keys; ///< Such as `/ColorSpace /DeviceGray /Filter /FlateDecode`.
    std::string data;
    int width = 4;
    int height = 2;
    int top = 0; ///< In rows below the first strip's place.
};

/// Pages of Letter at 300 dpi, whose strips start at the place of `atOrigin`. `ticket` is lines such as "% copies: 1".
std::string pclmJob(const std::vector<std::vector<PclmStrip>>& pages, const std::string& ticket = "");

/// As `/FlateDecode` wants it.
std::string zlibbed(const std::string& data);

/// A small job for each method.
std::vector<std::string> pclmSeeds();

} // namespace pcl::test
