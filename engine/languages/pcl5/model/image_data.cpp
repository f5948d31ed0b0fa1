// Simple Color and Configure Image Data, by HP's "PCL 5 Color Technical Reference Manual".
#include "engine/languages/pcl5/model/image_data.h"

#include "engine/base/field_reader.h"
#include "engine/base/geometry.h"

namespace pcl::pcl5 {
namespace {

constexpr int deviceCmy = 1;
constexpr std::size_t longFormBytes = 18;

void readReferences(FieldReader& reader, ImageConfiguration& configuration) {
    for (const bool isWhite : {true, false}) {
        std::array<int, 3>& references = isWhite ? configuration.whiteReference : configuration.blackReference;
        for (std::size_t primary = 0; primary < 3; ++primary) {
            references[primary] = reader.number(
                fmt::format("{} reference {}", isWhite ? "White" : "Black", primary + 1), 2, INT16_MIN, INT16_MAX);
            if (!isWhite && references[primary] == configuration.whiteReference[primary])
                reader.rejectLast("must differ from the white reference");
        }
    }
}

} // namespace

Palette simplePalette(int mode) {
    Palette palette;
    const int planes = std::abs(mode);
    palette.configuration.simpleColour = planes == 1 ? 1 : mode;
    palette.configuration.bitsPerIndex = planes;
    if (planes == 1)
        return palette;
    palette.entries.clear();
    for (unsigned index = 0; index < 1U << planes; ++index) {
        if (planes == 4)
            palette.entries.push_back((index & 1U) != 0 ? black : primaryMix(~(index >> 1U)));
        else
            palette.entries.push_back(primaryMix(mode > 0 ? index : ~index));
    }
    return palette;
}

Palette defaultPalette(const ImageConfiguration& configuration) {
    Palette palette = simplePalette(configuration.bitsPerIndex == 1          ? 1
                                    : configuration.colourSpace == deviceCmy ? -3
                                                                             : 3);
    if (configuration.bitsPerIndex == 2)
        palette.entries[3] = palette.entries[7];
    palette.entries.resize(std::size_t{1} << configuration.bitsPerIndex, black);
    palette.configuration = configuration;
    return palette;
}

DecodedCid decodeCid(Bytes data, Offset offset) {
    using Encoding = ImageConfiguration::Encoding;
    constexpr std::array spaces{"device RGB", "device CMY", "standard RGB", "CIE L*a*b*", "luminance-chrominance"};
    FieldReader reader(data, offset);
    ImageConfiguration configuration{.simpleColour = 0};
    configuration.colourSpace = reader.number("Colour space", 1, 0, 4);
    reader.annotate(spaces[configuration.colourSpace]);
    configuration.encoding = static_cast<Encoding>(reader.number("Pixel encoding", 1, 0, 3));
    reader.annotate(encodingName(configuration.encoding));

    const bool direct = configuration.encoding >= Encoding::DirectByPlane;
    const int indexBits = reader.number("Bits per index", 1, direct ? 0 : 1, direct ? 255 : 8);
    configuration.bitsPerIndex = indexBits == 0 ? 3 : std::min(indexBits, 8);

    const int directBits = configuration.encoding == Encoding::DirectByPlane ? 1 : 8;
    for (std::size_t primary = 0; primary < 3; ++primary) {
        const int bits = reader.number(fmt::format("Bits for primary {}", primary + 1), 1, direct ? directBits : 0,
                                       direct ? directBits : 16);
        configuration.whiteReference[primary] = (1 << (bits == 0 ? 8 : bits)) - 1;
    }
    if (configuration.colourSpace == deviceCmy)
        std::swap(configuration.whiteReference, configuration.blackReference);
    if (configuration.colourSpace <= deviceCmy && data.size() >= longFormBytes)
        readReferences(reader, configuration);
    reader.remainder("Not used");
    return {configuration, std::move(reader.fields), std::move(reader.rejection)};
}

} // namespace pcl::pcl5
