#include "engine/interpret/legacy/legacy.h"

namespace pcl {

Bindings legacyBindings() {
    return {};
}
void afterFormChange(Machine&) {}
Fields describeLegacy(const State&) {
    return {};
}
Fields legacyCommandFields(const Command&, Bytes) {
    return {};
}

} // namespace pcl
