#pragma once

#include "engine/analyse/statistics/survey.h"
#include "engine/base/bitmap.h"

namespace pcl {

struct SettingDifference {
    std::string name;
    std::string a; ///< "not set" where that job lacks it.
    std::string b;
    std::string originA;
    std::string originB;
};

/// A command, or a whole run of raster data, on one side of a comparison.
struct ComparedCommand {
    Offset offset = 0;
    int page = 1;
    std::string sequence;
    std::string meaning;
};

struct CommandPair {
    std::optional<ComparedCommand> a;
    std::optional<ComparedCommand> b;
    bool same = false;
};

struct PageDifference {
    int page = 1;
    std::uint64_t pixels = 0; ///< That differ, at `dpi`.
    int dpi = 300;
    Box area;         ///< On the sheet; holds them all.
    std::string note; ///< "only in A", "another paper size", or empty.
};

struct Comparison {
    std::vector<SettingDifference> settings;
    std::vector<CommandPair> commands;     ///< Aligned, with those that are the same, up to some hundred thousand.
    std::uint64_t unlistedDifferences = 0; ///< In the commands past those.
    std::vector<PageDifference> pages;     ///< Only those that differ.

    bool differs() const;
};

/// Both jobs must be indexed to the end. `progress` is told of pages.
Comparison compareJobs(const Job& a, const Job& b, const Progress& progress = {});

/// Two pictures of one size as one: pale where they agree, red where only `a` has ink, blue where only `b` has, and
/// purple where their inks differ.
Bitmap differencePicture(const Bitmap& a, const Bitmap& b);

} // namespace pcl
