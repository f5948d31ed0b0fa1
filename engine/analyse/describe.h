#pragma once

#include "engine/interpret/page.h"

namespace pcl {

/// A command in words. All of it is valid UTF-8 with no control characters.
struct Description {
    std::string sequence; ///< "Esc*b9M"
    std::string name;     ///< "Compression Method"
    std::string meaning;  ///< "9, replacement delta row"
    std::string remark;   ///< "ignored", "not acted on", "obsolete: use Esc*rC"; or empty.
};

Description describeStep(const Page& page, StepIndex step);

/// The decoded fields of structured data, or the opcodes of a transfer. Most commands have none.
Fields fieldsOf(const Page& page, StepIndex step);

/// Whether `fieldsOf` may give any. It is quick, for a tree to ask of each row that it shows.
bool mayHaveFields(const Page& page, StepIndex step);

/// A logical operation as a formula of texture, source and destination, such as "T | S".
std::string operationFormula(std::uint8_t operation);

/// "Letter, portrait, 600 dpi, front of sheet 2".
std::string pageCaption(const Page& page);

} // namespace pcl
