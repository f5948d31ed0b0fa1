#pragma once

#include "engine/languages/pclxl/syntax/parser.h"
#include "engine/page/print_language.h"

namespace pcl::xl {

/// What probably brought about an error at `fault`, as a sentence. The command before the faulty one is at `previous`.
std::optional<std::string> likelyCause(Bytes job, Offset previous, Offset fault, ByteOrder order,
                                       std::string_view error);

/// The streams in the start of a job that cannot be read to their end.
Misfits brokenStreamsIn(Bytes sample);

} // namespace pcl::xl
