#pragma once

#include "tests/support/printing.h"

#include <QString>

namespace pcl::test {

/// A job, run to its end, as the characters and rules on its pages.
class Printout {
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

    JobPtr job;
    std::vector<PagePtr> pages;
    std::vector<Letter> letters; ///< Without spaces.
    std::vector<Box> rules;      ///< On the logical page.

    /// Each character with its column and row in the default grid, and its page after the first: "A 0,0 B 8,1p2".
    QString grid() const;
    std::u32string text() const;
    /// The messages of one kind of problem, a line each.
    QString messages(ProblemId id) const;
    /// What the first command of this kind meant.
    QString explanation(Op op) const;
    /// After the last command.
    State state() const;
};

inline QString gridOf(const std::string& job) {
    return Printout(job).grid();
}

/// The value of a field, such as one of the State panel's, at any depth.
QString valueOf(const Fields& fields, std::string_view name);

} // namespace pcl::test
