#pragma once

#include "engine/base/geometry.h"
#include "engine/input/language.h"
#include "engine/languages/pcl5/syntax/lexer.h"
#include "engine/page/job_ticket.h"

#include <optional>

namespace pcl::pcl5 {

/// The habits of a family of printers that its drivers rely on, where they differ from a LaserJet's.
///
/// A profile is a printer that the user chooses, and says what that printer refuses. A dialect is known from the job's
/// own commands, and says what the job means. The figures come from the drivers' PPDs and from what they send.
struct Dialect {
    std::string_view name;
    double top = 0;              ///< How far the logical page starts below the paper's edge.
    std::optional<double> side;  ///< The same at the sides, where it does not depend on the paper.
    double topMargin = inch / 2; ///< The default one.
    /// How far from each edge of the sheet the printer can put no ink.
    Box unprintable{inch / 6, inch / 6, inch / 6, inch / 6};
    double widestPaper = HUGE_VAL;

    /// The paper only moves forward, under a head. So a move down does not end raster mode, the printable width lies
    /// in the middle of the paper, and settings that are sent again for a back side do not eject the sheet.
    bool inkjet = false;
    bool skipsWithoutInk = false;      ///< Rows that are skipped stay white, even where zero is a colour.
    bool resetKeepsSheet = false;      ///< Its paper is continuous: it has no sizes, and a form feed follows a reset.
    bool resolutionFromTicket = false; ///< The job sets its raster's resolution in PJL alone.
    bool plotter = false;              ///< HP-GL/2 controls the paper.
    bool rtl = false;                  ///< A plotter that is sent raster, which lies upright on the sheet as it is fed.
};

/// What a job means unless it shows otherwise.
const Dialect& laserDialect();

/// Reads the first commands of a stretch for signs of the printer that it was made for.
const Dialect& dialectOf(const JobTicket& ticket, Language format, Lexer lexer, Bytes job);

} // namespace pcl::pcl5
