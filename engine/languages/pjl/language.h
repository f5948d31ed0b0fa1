#pragma once

#include "engine/page/print_language.h"

// The Printer Job Language, by HP's "Printer Job Language Technical Reference Manual". It owns all bytes that lie
// between the stretches of other languages.
namespace pcl::pjl {

enum class Op : std::uint8_t {
    Exit, ///< The Universal Exit Language command, or UEL.
    Line,
    Padding,
    FileData, ///< What follows FSDOWNLOAD or FSAPPEND.
    Foreign,  ///< A stretch that no language reads. The step's value is its format.
};

/// Its interpreter draws nothing. It is in charge of a job that no other language reads, and shows the ticket.
const PrintLanguage& language();

} // namespace pcl::pjl
