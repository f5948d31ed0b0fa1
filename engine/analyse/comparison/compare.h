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

/// A plane of a raster row, on one side of a comparison.
struct ComparedRow {
    Offset offset = 0; ///< Of its transfer.
    std::string title; ///< "Cyan, row 412".
    int method = 0;
    std::optional<int> pixel; ///< The first that differs, from the row's start.
    /// The opcode that writes that pixel; or with no name, the row's bytes, and why none does if that is known.
    Field fault;

    /// "From pixel 96: the opcode at 1234, 5 literal bytes". Empty without a pixel.
    std::string faultWords() const;
};

/// So many rows of a page, from the first that differs, are traced to a pixel and an opcode.
constexpr std::size_t rowsWithOpcodes = 200;

struct RowDifference {
    int page = 1;
    int y = 0;                    ///< The line of the sheet, in rows of its raster.
    std::optional<ComparedRow> a; ///< Nothing where the job sends no row.
    std::optional<ComparedRow> b;
};

/// How a page of a picture was laid on a page of a job, and compared with it.
struct PictureFit {
    int page = 1;
    Frame frame;     ///< The picture's top left corner on the sheet, with its rows along X.
    Point dpi;       ///< Across and down the picture.
    std::string why; ///< Why tones were compared. Empty when each pixel was.

    /// The corner, in the picture's pixels from the sheet's own.
    Point corner() const;
    /// All of it in a sentence or two.
    std::string words() const;
};

struct Comparison {
    std::vector<SettingDifference> settings;
    std::vector<CommandPair> commands;     ///< Aligned, with those that are the same, up to some hundred thousand.
    std::uint64_t unlistedDifferences = 0; ///< In the commands past those.
    std::vector<PageDifference> pages;     ///< Only those that differ.
    std::vector<RowDifference> rows;       ///< Those that differ, page by page from the top down.
    std::uint64_t unlistedRows = 0;        ///< Past the first hundred thousand.
    std::vector<PictureFit> fits;          ///< For each page, when B is a picture.

    void addRows(std::vector<RowDifference> more);
    bool differs() const;
};

/// Both jobs must be indexed to the end. `progress` is told of pages.
Comparison compareJobs(const Job& a, const Job& b, const Progress& progress = {});

/// Two pictures of one size as one: pale where they agree, red where only `a` has ink, blue where only `b` has, and
/// purple where their inks differ.
Bitmap differencePicture(const Bitmap& a, const Bitmap& b);

} // namespace pcl
