#include "engine/base/problem.h"

#include <array>

namespace pcl {

std::span<const ProblemKind> problemKinds() {
    static constexpr auto kinds = std::to_array<ProblemKind>({
#define PCLSCOPE_PROBLEM(name, id, severity, title, consequence, fix) {id, Severity::severity, title, consequence, fix},
#include "engine/base/problems.def"
#undef PCLSCOPE_PROBLEM
    });
    return kinds;
}

const ProblemKind& kindOf(ProblemId id) {
    return problemKinds()[static_cast<std::size_t>(id)];
}

std::string_view severityName(Severity severity) {
    return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

std::string ErrorPage::text() const {
    return std::string(language) + " error, Error: " + error + (command.empty() ? "" : ", Operator: " + command) +
           ", Position: " + std::to_string(position);
}

} // namespace pcl
