#pragma once

#include "engine/page/print_language.h"

// What any step or page is in words. The step's language supplies them.
namespace pcl {

inline Description describeStep(const Page& page, StepIndex step) {
    return page.steps[step].language().describe(page, step);
}

inline std::string sequenceText(const Step& step, Bytes job) {
    return step.language().sequence(step, job);
}

/// Whether `fieldsOf` may give any, without decoding them.
inline bool mayHaveFields(const Page& page, StepIndex step) {
    return page.steps[step].language().fieldSource(page, step) != nullptr;
}

/// The decoded fields of structured data, or the opcodes of a transfer. Most commands have none.
Fields fieldsOf(const Page& page, StepIndex step);

/// "ignored" or "stored in a macro"; empty for a step that simply ran.
std::string_view outcomeRemark(const Step& step);

/// "portrait" or "reverse landscape", for quarter turns.
std::string_view orientationName(int turns);

/// "Letter, portrait, 600 dpi, front of sheet 2".
std::string pageCaption(const Page& page);

} // namespace pcl
