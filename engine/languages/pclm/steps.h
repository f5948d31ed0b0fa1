#pragma once

#include "engine/languages/pclm/language.h"
#include "engine/languages/pclm/objects.h"

namespace pcl::pclm {

/// A step is an object, with the comments before it and the blanks after it; or one of the file's other parts.
enum class Op : std::uint8_t {
    Header,
    Ticket,
    Page,
    Contents,
    Strip,
    Tree, ///< The catalogue, or the list of pages.
    Other,
    Index, ///< The cross-reference table and the trailer.
    Stray,
    Outside, ///< A step of another language.
};

inline Op opOf(const Step& step) {
    return language().owns(step) ? static_cast<Op>(step.opcode) : Op::Outside;
}

/// Whether the bytes start with the two comments that mark a PDF as PCLm.
bool startsPclm(Bytes bytes);

/// The step that starts at `at`. Only the printer can tell a page's contents from another stream.
Step cutStep(Bytes job, Offset at);

/// The lines of the job ticket, such as `sides: one-sided`.
Fields ticketFields(Bytes ticket, Offset offset);

} // namespace pcl::pclm
