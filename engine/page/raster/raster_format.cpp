#include "engine/page/raster/raster_format.h"

#include "engine/base/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace pcl {
namespace {

std::string_view colorantLetter(Colorant colorant) {
    constexpr std::array letters{"K", "C", "M", "Y", "c", "m", "R", "G", "B", "index", "RGB"};
    return letters[static_cast<std::size_t>(colorant)];
}

std::string componentTraits(const RasterFormat& format, const Component& component) {
    std::string text = fmt::format(" {}", component.xResolution);
    if (component.yResolution != component.xResolution)
        text += fmt::format("x{}", component.yResolution);
    if (component.colorant == Colorant::Rgb)
        text += fmt::format(" in {}+{}+{} bits", format.rgbBits[0], format.rgbBits[1], format.rgbBits[2]);
    else if (component.colorant == Colorant::Index)
        text += " in " + counted(component.planes * component.bitsPerPixel, "bit");
    else if (component.levels != 2)
        text += fmt::format(" in {} levels", component.levels);
    const bool layered = format.mixing == RasterFormat::Mixing::Layers && format.components.size() > 1;
    return layered && &component == &format.components[format.upperLayer] ? text + " on top" : text;
}

std::vector<Component> componentsOf(const ImageConfiguration& configuration) {
    using enum Colorant;
    using Encoding = ImageConfiguration::Encoding;
    const bool byPlane = configuration.encoding == Encoding::DirectByPlane;
    if (configuration.simpleColour == 1)
        return {{Black}};
    if (configuration.simpleColour == -4)
        return {{Black}, {Cyan}, {Magenta}, {Yellow}};
    if (configuration.simpleColour == -3 || (byPlane && configuration.colourSpace == 1))
        return {{Cyan}, {Magenta}, {Yellow}};
    if (configuration.simpleColour == 3 || byPlane)
        return {{Red}, {Green}, {Blue}};
    if (configuration.encoding == Encoding::DirectByPixel)
        return {{.colorant = Rgb, .bitsPerPixel = 24}};
    if (configuration.encoding == Encoding::IndexedByPixel)
        return {{.colorant = Index, .bitsPerPixel = configuration.bitsPerIndex}};
    return {{.colorant = Index, .planes = configuration.bitsPerIndex}};
}

} // namespace

std::string_view colorantName(Colorant colorant) {
    constexpr std::array names{"Black", "Cyan",  "Magenta", "Yellow", "Light cyan", "Light magenta",
                               "Red",   "Green", "Blue",    "Index",  "RGB"};
    return names[static_cast<std::size_t>(colorant)];
}

void RasterFormat::layOut() {
    xResolution = std::ranges::min(components, {}, &Component::xResolution).xResolution;
    yResolution = std::ranges::min(components, {}, &Component::yResolution).yResolution;
    channels.clear();
    slots.clear();
    for (std::size_t index = 0; index < components.size(); ++index) {
        const Component& component = components[index];
        const int first = static_cast<int>(channels.size());
        for (int plane = 0; plane < component.planes; ++plane)
            channels.push_back({static_cast<int>(index), plane});
        for (int row = 0; row < rowsPerStrip(component); ++row)
            for (int plane = 0; plane < component.planes; ++plane)
                slots.push_back({first + plane, row});
    }
}

int RasterFormat::highestResolution() const {
    int highest = 0;
    for (const Component& component : components)
        highest = std::max({highest, component.xResolution, component.yResolution});
    return highest;
}

std::string RasterFormat::signature() const {
    std::vector<std::string> groups;
    std::string letters;
    for (std::size_t index = 0; index < components.size(); ++index) {
        letters += colorantLetter(components[index].colorant);
        const std::string traits = componentTraits(*this, components[index]);
        if (index + 1 == components.size() || traits != componentTraits(*this, components[index + 1]))
            groups.push_back(std::exchange(letters, {}) + traits);
    }
    return (crd == 0 ? "" : fmt::format("{}: ", crd)) + joined(groups);
}

RasterFormat formatOf(const ImageConfiguration& configuration, int xResolution, int yResolution) {
    RasterFormat format{.components = componentsOf(configuration)};
    if (format.components[0].colorant == Colorant::Rgb)
        format.mixing = RasterFormat::Mixing::Layers;
    for (Component& component : format.components) {
        component.xResolution = xResolution;
        component.yResolution = yResolution;
    }
    format.layOut();
    return format;
}

bool isMonochrome(const RasterFormat& format, const Palette& palette) {
    const Component& component = format.components.front();
    if (format.channels.size() > 1 || component.bitsPerPixel > 1)
        return false;
    const bool plainPalette =
        isBlackOrWhite(palette.at(0)) && isBlackOrWhite(palette.at(1)) && palette.at(0) != palette.at(1);
    return !palette.correction.tables && palette.correction.renderAlgorithm != 2 &&
           (component.colorant == Colorant::Black || plainPalette);
}

bool fillIsWhite(const RasterFormat& format, const Palette& palette) {
    return std::ranges::all_of(format.components, [&](const Component& component) {
        switch (component.colorant) {
        case Colorant::Index: return palette.at(0) == white;
        case Colorant::Rgb:
            return component.startsWhite() || (format.crd == 0 && palette.configuration.intensity(0, 0) == 255);
        default: return component.colorant < Colorant::Red;
        }
    });
}

bool isWhitePixel(Bytes row, std::int64_t firstBit, const Component& component, const Palette& palette) {
    const int count = std::min(component.bitsPerPixel, 24);
    const unsigned value = bitsOf(row, firstBit + component.bitsPerPixel - count, count);
    if (component.colorant == Colorant::Index)
        return component.planes == 1 ? palette.at(value) == white : (value == 0) == (palette.at(0) == white);
    if (component.colorant < Colorant::Red)
        return value == 0;
    return (value | (component.startsWhite() ? 1U : 0U)) == (1U << count) - 1;
}

} // namespace pcl
