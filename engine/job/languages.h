#pragma once

#include "engine/page/print_language.h"

namespace pcl {

/// The languages that pclscope draws. This is the only place that names them.
std::span<const PrintLanguage* const> printLanguages();

/// The language that reads a stretch in this format that begins with these bytes, or null.
const PrintLanguage* languageFor(Language format, Bytes start);

/// The language of the first stretch that any reads. Null for a file that pclscope does not draw.
const PrintLanguage* mainLanguage(const Source& source);

inline bool isDrawable(const Source& source) {
    return mainLanguage(source) != nullptr;
}

/// What to call the file's language, whether or not it is drawn.
std::string_view languageName(const Source& source);

/// The printers that a job can be shown as. The first, `auto`, is the default.
const std::vector<Device>& devices();

/// Throws Failure when there is none of that name.
const Device& deviceNamed(std::string_view name);

} // namespace pcl
