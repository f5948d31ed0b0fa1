#pragma once

#include "engine/languages/pcl5/syntax/steps.h"

/// The checks for jobs that a printer accepts, but that do not do what their authors meant.
namespace pcl::pcl5::checks {

/// Sequences that are a slip or two away from a command.
void mistypedSequences(Page& page);
/// Text that was meant as a command, as PJL or as another language.
void commandsInText(Page& page);
/// Lines, forms and pictures that do not fit the page.
void layout(Page& page);
/// Gives a repair to those of the page's problems that have one right answer.
void addRepairs(Page& page);

/// Where a name for Esc starts, such as "\033" or "<ESC>", if the text ends in one.
std::optional<std::size_t> escapeNameEnding(std::string_view text);

/// The first part of the sequence that a step belongs to.
inline StepIndex sequenceStart(const Page& page, StepIndex step) {
    while (step > 0 && commandOf(page.steps[step]).combined)
        --step;
    return step;
}

inline Edit textEdit(Offset offset, std::uint64_t length, std::string_view text, std::string description) {
    return {offset, length, Buffer(text.begin(), text.end()), std::move(description)};
}

} // namespace pcl::pcl5::checks
