#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pcl::pcl5 {

/// The widths of a bar code's elements. A job gives them in dots.
struct BarWidths {
    double wideBar = 3;
    double narrowBar = 1;
    double wideSpace = 3;
    double narrowSpace = 1;

    bool operator==(const BarWidths&) const = default;
};

struct BarCode {
    std::vector<double> elements; ///< Widths of bars and spaces in turn. Empty if there is no label to print.
    std::string header;           ///< The characters that were encoded; for UPC and EAN, with the check digit.
    std::string complaint;        ///< What is wrong with the label, if anything is.
};

constexpr int userDefinedBarCode = 3;

/// Of a value of `Esc*z#V`. Empty if there is no such type.
std::string_view barCodeName(int type);

/// Adds start, stop and check characters, and leaves out illegal ones. `type` must have a definition.
BarCode encodeBarCode(int type, std::string_view label, const BarWidths& widths);

} // namespace pcl::pcl5
