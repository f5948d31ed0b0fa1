#pragma once

#include "tests/support/printing.h"

namespace pcl::test {

/// A job, run to its end, as the characters and rules on its pages.
class Printout : public Print {
public:
    struct Letter {
        char32_t character = 0;
        int page = 1;
        Point at; ///< On the logical page.
        Point em;
        Rgb colour;
        std::string font;
    };

    /// The commands follow a reset.
    explicit Printout(const std::string& commands, std::string_view device = "auto");

    std::vector<Letter> letters; ///< Without spaces.
    std::vector<Box> rules;      ///< On the logical page.

    /// Each character with its column and row in the default grid, and its page after the first: "A 0,0 B 8,1p2".
    QString grid() const;
    std::u32string text() const;
    /// What the first command of this kind meant.
    QString explanation(pcl5::Op op) const;
};

inline QString gridOf(const std::string& job) {
    return Printout(job).grid();
}

} // namespace pcl::test
