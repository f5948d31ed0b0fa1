#include "engine/export/job_file.h"

#include "engine/base/text.h"
#include "engine/platform/output_file.h"
#include "engine/platform/output_target.h"

namespace pcl {

void requireOtherThanJob(const std::filesystem::path& path, const Source& origin) {
    if (sameFile(path, origin.isStandardInput ? "-" : origin.path))
        throw Failure((path == "-" ? "standard output" : displayable(path.string())) +
                      " is the job itself, which is never overwritten");
}

void saveJob(Bytes bytes, const std::filesystem::path& path, const Source& origin) {
    requireOtherThanJob(path, origin);
    OutputFile file(path);
    file.write(bytes);
    requireIntact(origin);
    file.commit();
}

} // namespace pcl
