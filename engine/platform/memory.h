#pragma once

namespace pcl {

/// Has the C library keep freed memory for reuse. Otherwise each page's rows and bands go back to the system and
/// are faulted in again, which takes longer than drawing them.
void keepFreedMemory();

} // namespace pcl
