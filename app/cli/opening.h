#pragma once

#include "app/cli/arguments.h"
#include "engine/job/job.h"

namespace pcl::cli {

enum class Accepts : std::uint8_t { AnyLanguage, OnlyDrawable };

SourcePtr openInput(const Arguments& arguments, const std::string& file, Accepts accepts);

/// The job of the FILE argument, or another file's, indexed to its end.
JobPtr openIndexed(const Arguments& arguments, Accepts accepts = Accepts::OnlyDrawable,
                   const std::string* file = nullptr);

/// Calls `work` while another thread indexes the job, so that the first pages are examined at once.
void whileIndexing(const Arguments& arguments, Accepts accepts, const std::function<void(const Job&)>& work);

/// Throws Failure when the text is not an offset.
Offset offsetArgument(std::string_view text);

/// The page and step that hold a byte. Throws Failure when it is past the end.
std::pair<PagePtr, StepIndex> stepAtOffset(const Job& job, Offset offset);

/// Throws Failure if a file that was opened has lost bytes since, which makes what was printed about it wrong.
void requireInputsIntact();

} // namespace pcl::cli
