#pragma once

#include "engine/base/colour.h"
#include "engine/base/field.h"
#include "engine/base/shared.h"

#include <array>
#include <optional>

namespace pcl {

/// How pixels are sent, as Simple Color or Configure Image Data says.
struct ImageConfiguration {
    enum class Encoding : std::uint8_t { IndexedByPlane, IndexedByPixel, DirectByPlane, DirectByPixel };

    int simpleColour = 1; ///< The value of `Esc*r#U`, or 0 after Configure Image Data.
    int colourSpace = 0;
    Encoding encoding = Encoding::IndexedByPlane;
    int bitsPerIndex = 1;
    std::array<int, 3> whiteReference{255, 255, 255};
    std::array<int, 3> blackReference{0, 0, 0};

    /// How much red, green or blue a value of that primary stands for.
    std::uint8_t intensity(std::size_t primary, double value) const;
    bool operator==(const ImageConfiguration&) const = default;
};

/// "indexed by plane".
std::string_view encodingName(ImageConfiguration::Encoding encoding);

/// What happens to a colour after it is known whether it is white.
struct ColourCorrection {
    using Tables = std::array<std::array<std::uint8_t, 256>, 3>;

    std::shared_ptr<const Tables> tables; ///< From lookup tables or from gamma; each replaces the other.
    double gamma = 0;
    int renderAlgorithm = 3;

    bool snaps() const { return renderAlgorithm == 1 || renderAlgorithm == 2; }
    /// The colour that transparency lets through. Render Algorithm 2 swaps black for white.
    Rgb clearColour() const { return renderAlgorithm == 2 ? black : white; }
    Rgb lookedUp(Rgb colour) const;
    Rgb applied(Rgb colour) const;
};

struct Palette {
    std::vector<Rgb> entries{white, black};
    ImageConfiguration configuration;
    ColourCorrection correction;
    std::optional<Offset> definedAt;

    Rgb at(std::size_t index) const { return entries[index % entries.size()]; }
    bool programmable() const { return configuration.simpleColour == 0; }
};

} // namespace pcl
