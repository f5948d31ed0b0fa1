#pragma once

#include "engine/base/field.h"
#include "engine/codec/opcodes.h"
#include "engine/job/job.h"
#include "engine/render/options.h"

namespace pcl::test {

/// Throws std::logic_error, which names the promise, unless it is kept.
void promise(bool kept, std::string_view what);

/// That the text is valid UTF-8 with no control characters.
void promiseSafeText(std::string_view text);

/// That their text is safe, and that their bytes lie before `end`.
void promiseSoundFields(const Fields& fields, Offset end);
/// Each byte of a row's data is in exactly one of its opcodes.
void promiseCovered(const std::vector<Opcode>& opcodes, Bytes data);

/// Does with the first and the last page of a job what the window does: diagnosis, the tree, the state, the rows and
/// a small picture.
void followWholePath(Bytes bytes, const Device& device);

/// The bytes as a job, whatever they look like. The containers have a target of their own.
JobPtr bareJob(Bytes bytes, const Device& device = devices().front());
RenderOptions thumbnailOf(const Page& page);

} // namespace pcl::test
