#include "engine/analyse/editing/edit.h"

namespace pcl {

SourcePtr withBytes(const Source& source, Buffer bytes) {
    requireIntact(source);
    const auto storage = std::make_shared<const Buffer>(std::move(bytes));
    return inLanguage({.bytes = *storage,
                       .name = source.name,
                       .path = source.path,
                       .isStandardInput = source.isStandardInput,
                       .storage = storage},
                      source.isLanguageChosen ? std::optional(source.language) : std::nullopt);
}

SourcePtr edited(const Source& source, const Edit& edit) {
    Buffer bytes;
    bytes.reserve(source.bytes.size() + edit.replacement.size());
    for (const Bytes part :
         {slice(source.bytes, 0, edit.offset), Bytes(edit.replacement), slice(source.bytes, edit.offset + edit.length)})
        append(bytes, part);
    return withBytes(source, std::move(bytes));
}

} // namespace pcl
