#pragma once

namespace pcl {

// The sanitizers' builds keep to the plain instructions, so the tests cover both ways.
#if defined(__x86_64__) && !defined(PCLSCOPE_SANITIZED)

/// Fused multiply-add is left out: it rounds differently, and pixels must be the same on every computer.
template <typename Work>
[[gnu::target("avx2,bmi,bmi2"), gnu::flatten]] void withAvx2(const Work& work) {
    work();
}

/// Compiles `work` twice, with all that it calls in the same unit, and runs the one that suits this processor. The
/// instructions that x86 has had since 2013 make loops over bits about a third faster. Mark what is large
/// and called from many places `noinline`, or each of them gets a copy.
template <typename Work>
void withBestInstructions(const Work& work) {
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2"))
        withAvx2(work);
    else
        work();
}

#else

template <typename Work>
void withBestInstructions(const Work& work) {
    work();
}

#endif

} // namespace pcl
