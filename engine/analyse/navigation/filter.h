#pragma once

#include "engine/page/page.h"

namespace pcl {

/// A condition on commands and rows, such as `method == 9 && encoded > 200`. Text that has no operator and is not a
/// field matches the commands whose words contain it.
class Filter {
public:
    /// Matches everything.
    Filter() = default;
    /// Throws Failure, which says what is wrong and where.
    explicit Filter(std::string_view text);

    bool empty() const { return !root_; }
    /// A transfer matches when one of its rows does.
    bool matches(const Page& page, StepIndex step) const;
    bool matches(const Page& page, const RowRecord& row) const;

    struct FieldHelp {
        std::string_view name;
        std::string_view meaning;
    };
    static std::vector<FieldHelp> fields();

    struct Subject {
        const Page& page;
        StepIndex step;
        const RowRecord* row;
    };
    using Test = std::function<bool(const Subject&)>;

private:
    Test root_;
};

} // namespace pcl
