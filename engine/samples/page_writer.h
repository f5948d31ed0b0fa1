#pragma once

#include "engine/input/language.h"

#include <fmt/core.h>

namespace pcl {

/// Writes PCL for the samples. Places are in dots of 1/300 inch, and sizes of type in points.
class PageWriter {
public:
    PageWriter& add(std::string_view commands) {
        text_ += commands;
        return *this;
    }
    PageWriter& addData(std::string_view group, char letter, Bytes data) {
        return add(fmt::format("\033{}{}{}", group, data.size(), letter)).add(asText(data));
    }
    PageWriter& openJob(std::string_view name) {
        return add(fmt::format("{}@PJL JOB NAME=\"{}\"\r\n@PJL ENTER LANGUAGE=PCL\r\n\033E", universalExit, name));
    }
    PageWriter& closeJob() { return add(fmt::format("\033E{0}@PJL EOJ\r\n{0}", universalExit)); }
    PageWriter& at(int x, int y) { return add(fmt::format("\033*p{}x{}Y", x, y)); }
    PageWriter& text(int x, int y, int size, std::string_view words) {
        return at(x, y).add(fmt::format("\033(s1p{}v0s0b4101T{}", size, words));
    }
    PageWriter& heading(int x, int y, int size, std::string_view words) {
        return at(x, y).add(fmt::format("\033(s1p{}v0s3b4148T{}", size, words));
    }
    /// `fill` is what `Esc*c` takes after the size, such as "20g2P" for a shade.
    PageWriter& rule(int x, int y, int width, int height, std::string_view fill = "0P") {
        return at(x, y).add(fmt::format("\033*c{}a{}b{}", width, height, fill));
    }

    Buffer bytes() const { return {text_.begin(), text_.end()}; }

private:
    std::string text_;
};

} // namespace pcl
