#pragma once

#include "engine/input/bundle.h"

namespace pcl {

/// Whether the file is text that spells a job or a container: a dump, Base64, or an array or string of a program.
/// Plain text is a job too, so it takes more than the look of a form to say yes.
bool isTextForm(Bytes file);

/// The jobs that such a text spells. Empty for any other file.
Bundle readTextForm(Bytes file);

} // namespace pcl
