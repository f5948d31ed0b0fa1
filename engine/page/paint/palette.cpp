#include "engine/page/paint/palette.h"

#include "engine/base/geometry.h"

namespace pcl {

std::uint8_t ImageConfiguration::intensity(std::size_t primary, double value) const {
    const double share = (value - blackReference[primary]) / (whiteReference[primary] - blackReference[primary]);
    return static_cast<std::uint8_t>(std::clamp(roundToInt(share * 255), 0, 255));
}

std::string_view encodingName(ImageConfiguration::Encoding encoding) {
    constexpr std::array names{"indexed by plane", "indexed by pixel", "direct by plane", "direct by pixel"};
    return names[static_cast<std::size_t>(encoding)];
}

Rgb ColourCorrection::lookedUp(Rgb colour) const {
    return tables ? Rgb{(*tables)[0][colour.red], (*tables)[1][colour.green], (*tables)[2][colour.blue]} : colour;
}

Rgb ColourCorrection::applied(Rgb colour) const {
    if (renderAlgorithm == 2)
        return colour == black ? white : black;
    colour = lookedUp(colour);
    return renderAlgorithm == 1 ? primaryMix(colour.red >> 7U | (colour.green >> 7U) << 1U | (colour.blue >> 7U) << 2U)
                                : colour;
}

} // namespace pcl
