#include "engine/base/cancelling.h"

#include <utility>

namespace pcl {
namespace {

thread_local const CancelScope* innermostScope = nullptr;

} // namespace

CancelScope::CancelScope(std::function<bool()> cancelled)
    : cancelled_(std::move(cancelled)), outer_(std::exchange(innermostScope, this)) {}

CancelScope::CancelScope(const Progress& progress, const std::uint64_t& done, std::uint64_t total)
    : CancelScope([&progress, &done, total] { return progress && !progress(done, total); }) {}

CancelScope::~CancelScope() {
    innermostScope = outer_;
}

void CancelScope::check() {
    for (const CancelScope* scope = innermostScope; scope != nullptr; scope = scope->outer_)
        if (scope->cancelled_())
            throw Cancelled();
}

} // namespace pcl
