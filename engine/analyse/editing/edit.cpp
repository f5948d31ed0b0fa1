#include "engine/analyse/editing/edit.h"

namespace pcl {

SourcePtr withBytes(const Source& source, Buffer bytes) {
    const auto storage = std::make_shared<const Buffer>(std::move(bytes));
    return std::make_shared<const Source>(Source{.bytes = *storage,
                                                 .name = source.name,
                                                 .path = source.path,
                                                 .language = detectLanguage(*storage),
                                                 .storage = storage});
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
