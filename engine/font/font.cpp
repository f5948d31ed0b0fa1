#include "engine/font/font.h"

#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl {

FontRequest Font::attributes(FontRequest request) const {
    const FontTraits& traits = face->traits();
    request.symbolSet = traits.symbolSet.value_or(request.symbolSet);
    request.proportional = traits.proportional;
    if (!traits.scalable) {
        request.height = traits.height;
        if (!traits.proportional && traits.pitch > 0)
            request.pitch = traits.pitch;
    }
    request.style = traits.style;
    request.weight = traits.weight;
    request.family = traits.family;
    return request;
}

std::string Font::description() const {
    const auto twoPlaces = [](double value) { return numberText(std::round(value * 100) / 100); };
    std::vector<std::string> parts;
    if (id)
        parts.push_back(fmt::format("Font {}", *id));
    if (!face->traits().name.empty())
        parts.push_back(face->traits().name);
    if (!proportional() && spaceAdvance() > 0)
        parts.push_back(twoPlaces(inch / spaceAdvance()) + " cpi");
    parts.push_back(twoPlaces(em * 72 / inch) + " pt");
    parts.push_back(symbolSetText(symbolSet->id));
    return joined(parts);
}

} // namespace pcl
