#pragma once

#include "engine/analyse/reading/page_text.h"

namespace pcl {

/// Words to look for on pages. Case, accents and the shapes of quotes and dashes make no difference. A space stands
/// for any gap or the end of a line, and a word is also found where a hyphen breaks it over two lines.
class WordPattern {
public:
    WordPattern() = default;
    /// Throws Failure when the text is not UTF-8.
    explicit WordPattern(std::string_view text);

    bool empty() const { return keys_.empty(); }
    /// In reading order. They do not overlap.
    std::vector<TextRange> findIn(const PageText& text) const;

    bool operator==(const WordPattern&) const = default;

private:
    std::u32string keys_;
};

} // namespace pcl
