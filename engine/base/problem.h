#pragma once

#include "engine/base/edit.h"

#include <optional>
#include <string>

namespace pcl {

enum class Severity : std::uint8_t {
    Note,    ///< A harmless habit, or something that pclscope does not draw.
    Warning, ///< Some printers will get it wrong.
    Error,   ///< The print goes wrong.
};

enum class ProblemId : std::uint8_t {
#define PCLSCOPE_PROBLEM(name, ...) name,
#include "engine/base/problems.def"
#undef PCLSCOPE_PROBLEM
};

/// What all problems with one id have in common.
struct ProblemKind {
    std::string_view id;
    Severity severity;
    std::string_view title;
    std::string_view consequence; ///< What a printer does.
    std::string_view fix;
};

std::span<const ProblemKind> problemKinds();
const ProblemKind& kindOf(ProblemId id);
std::string_view severityName(Severity severity);

/// What a printer prints in place of the rest of a job, or after it for a warning.
struct ErrorPage {
    std::string_view language;
    std::string_view key; ///< Its name in JSON.
    std::string error;
    std::string command; ///< Empty where the page names none.
    std::uint32_t position = 0;
    bool stops = false; ///< It is the first error, so a printer reads no further.

    /// "PCL XL error, Error: IllegalTag, Operator: 0x1b, Position: 29".
    std::string text() const;
};

struct Problem {
    ProblemId id{};
    Offset offset = 0;        ///< Of the cause; of the first, when `count` is more than 1.
    std::uint64_t length = 0; ///< Of the bytes at fault.
    std::string message;      ///< What happened here.
    int page = 1;
    std::uint64_t count = 1;
    std::optional<ErrorPage> errorPage;
    std::string setting;         ///< The setting or download that is behind it, whose origin the diagnosis looks up.
    std::optional<Offset> cause; ///< That origin.
    std::vector<Edit> repair;    ///< The one right way to mend it, if there is one.

    Severity severity() const { return kindOf(id).severity; }
};

} // namespace pcl
