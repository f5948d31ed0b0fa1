#include "engine/font/font_match.h"

namespace pcl {
namespace {

/// Larger than any difference, so that all on the preferred side come first.
constexpr int wrongSide = 100'000;

/// The next greater pitch is preferred to any smaller one.
double pitchMisfit(const FontTraits& font, double wanted) {
    // Jobs write the pitch of 18 dots as 16.6, 16.66, 16.67 and 16.7.
    constexpr double tolerance = 0.07;
    const double excess = font.pitch - wanted;
    if (font.scalable || font.proportional || std::abs(excess) < tolerance)
        return 0;
    return excess > 0 ? excess : wrongSide - excess;
}

double heightMisfit(const FontTraits& font, double wanted) {
    constexpr double tolerance = 0.25;
    const double difference = std::abs(font.height - wanted);
    return font.scalable || difference <= tolerance ? 0 : difference;
}

/// A request for medium or bolder prefers a thicker stroke, and one for lighter a thinner stroke.
int weightMisfit(int weight, int wanted) {
    const int excess = wanted >= 0 ? weight - wanted : wanted - weight;
    return excess >= 0 ? excess : wrongSide - excess;
}

/// Another vendor's cut of the family is second best.
int familyMisfit(int family, int wanted) {
    return family == wanted ? 0 : isSameDesign(family, wanted) ? 1 : 2;
}

} // namespace

Misfit misfitOf(const FontTraits& font, bool resident, const FontRequest& request) {
    return {font.proportional != request.proportional,
            pitchMisfit(font, request.pitch),
            heightMisfit(font, request.height),
            font.style != request.style,
            weightMisfit(font.weight, request.weight),
            familyMisfit(font.family, request.family),
            resident,
            font.scalable};
}

} // namespace pcl
