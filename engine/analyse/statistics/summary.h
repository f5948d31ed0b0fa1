#pragma once

#include "engine/analyse/statistics/survey.h"

namespace pcl {

/// The survey in groups, each a field with children.
Fields summaryFields(const Job& job, const Survey& survey);

} // namespace pcl
