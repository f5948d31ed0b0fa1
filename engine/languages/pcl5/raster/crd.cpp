#include "engine/languages/pcl5/raster/crd.h"

#include "engine/base/field_reader.h"
#include "engine/base/text.h"

#include <algorithm>
#include <bit>

namespace pcl::pcl5 {
namespace {

using Mixing = RasterFormat::Mixing;

class CrdReader {
public:
    /// With `swapped`, numbers of two bytes are read low byte first, to see whether that was the driver's mistake.
    CrdReader(Bytes data, Offset offset, bool swapped) : reader_(data, offset), swapped_(swapped) {}

    DecodedCrd read() {
        constexpr std::array names{"planar inks, black listed last", "planar inks",  "RGB by pixel", "indexed by pixel",
                                   "indexed and monochrome",         "black and RGB"};
        format_.crd = reader_.number("Format", 1, 1, 6);
        reader_.annotate(names[format_.crd - 1]);
        format_.mixing = format_.crd <= 2 ? Mixing::Inks : Mixing::Layers;
        if (!reader_.rejection)
            readComponents();
        if (!reader_.rejection)
            checkMultiples();
        if (!reader_.rejection) {
            reader_.remainder("Extra bytes, discarded");
            format_.layOut();
            addConsequences();
        }
        return {std::move(format_), std::move(reader_.fields), std::move(reader_.rejection)};
    }

private:
    void readComponents() {
        switch (format_.crd) {
        case 3: readRgb(); break;
        case 4: readIndexed(); break;
        case 5: readMixed(); break;
        case 6: readPens(); break;
        default: readInks();
        }
    }

    int word(const std::string& name, int least, int most) {
        if (!swapped_)
            return reader_.number(name, 2, least, most);
        const int low = reader_.number(name, 1, 0, 255);
        const int value = reader_.number(name, 1, 0, 255) << 8 | low;
        if (value < least || value > most)
            reader_.rejectLast("is out of range");
        return std::clamp(value, least, most);
    }

    Component& beginComponent(Colorant colorant) {
        reader_.beginGroup(std::string(colorantName(colorant)));
        Component& component = format_.components.emplace_back(Component{colorant});
        component.xResolution = word("Horizontal resolution", 1, UINT16_MAX);
        component.yResolution = word("Vertical resolution", 1, UINT16_MAX);
        return component;
    }

    void endComponent(const std::string& depth) {
        const Component& component = format_.components.back();
        reader_.endGroup(reader_.rejection
                             ? ""
                             : fmt::format("{} x {} ppi, {}", component.xResolution, component.yResolution, depth));
    }

    void readInks() {
        const int count = reader_.number("Number of components", 1, 0, 255);
        if (count != 1 && count != 3 && count != 4 && (count != 6 || format_.crd == 1)) {
            reader_.rejectLast(format_.crd == 1 ? "must be 1, 3 or 4" : "must be 1, 3, 4 or 6");
            return;
        }
        const bool blackLast = format_.crd == 1 && count == 4;
        for (int index = 0; index < count; ++index) {
            Component& ink = beginComponent(static_cast<Colorant>(count == 3 || blackLast ? (index + 1) % 4 : index));
            ink.levels = word("Levels", 2, 255);
            ink.planes = static_cast<int>(std::bit_width(static_cast<unsigned>(ink.levels - 1)));
            endComponent(counted(ink.levels, "level"));
        }
        std::ranges::sort(format_.components, {}, &Component::colorant);
    }

    void readRgb() {
        for (std::size_t primary = 0; primary < 3; ++primary)
            format_.rgbBits[primary] =
                reader_.number(std::array{"Bits for red", "Bits for green", "Bits for blue"}[primary], 1, 1, 255);
        const int bits = format_.rgbBits[0] + format_.rgbBits[1] + format_.rgbBits[2];
        beginComponent(Colorant::Rgb).bitsPerPixel = bits;
        endComponent(counted(bits, "bit"));
    }

    void readIndexed() {
        const int bits = reader_.number("Index bits", 1, 1, 255);
        beginComponent(Colorant::Index).bitsPerPixel = bits;
        endComponent(counted(bits, "bit"));
    }

    void readMixed() {
        constexpr std::array orders{"indexed first, black on top", "black first, indexed on top",
                                    "black first, black on top", "indexed first, indexed on top"};
        readIndexed();
        beginComponent(Colorant::Black);
        endComponent("1 bit");
        const int order = reader_.number("Data organization", 1, 1, 4);
        reader_.annotate(orders[order - 1]);
        if (order == 2 || order == 3)
            std::ranges::reverse(format_.components);
        format_.upperLayer = order <= 2 ? 1 : 0;
    }

    void readPens() {
        reader_.number("Pen mask", 1, 0, 255);
        reader_.number("Reserved", 1, 0, 255);
        const int count = reader_.number("Number of components", 1, 1, 2);
        for (int index = 0; index < count; ++index) {
            Component& pen = beginComponent(Colorant::Black);
            pen.method = reader_.number("Compression method", 1, 0, 10);
            if (pen.method >= 4 && pen.method <= 8)
                reader_.rejectLast("must be a method for single rows");
            reader_.number("Orientation", 1, 0, 255);
            const int bits = reader_.number("Bits", 1, 1, 32);
            if (bits != 24 && bits != 32 && (bits != 1 || pen.startsWhite()))
                reader_.rejectLast("must be 1 for black or 32 for RGB");
            reader_.number("Planes", 1, 1, 1);
            if (bits == 1) {
                format_.upperLayer = index;
            } else {
                pen.colorant = Colorant::Rgb;
                pen.bitsPerPixel = 24;
                reader_.fields.back().name = colorantName(Colorant::Rgb);
            }
            endComponent(fmt::format("method {}", pen.method));
        }
    }

    void rejectResolution(const Component& component, std::size_t axis, const std::string& rule) {
        const Field& group = *std::ranges::find(reader_.fields, colorantName(component.colorant), &Field::name);
        const Field& field = group.children[axis];
        reader_.reject({group.name + ": " + field.name, fmt::format("is {}, but {}", field.value, rule), field.offset,
                        field.length});
    }

    void checkMultiples() {
        constexpr int mostRowsPerStrip = 256;
        const auto& components = format_.components;
        const int highestX = std::ranges::max(components, {}, &Component::xResolution).xResolution;
        const auto [lowest, highest] = std::ranges::minmax(components, {}, &Component::yResolution);
        for (const Component& component : components) {
            if (highestX % component.xResolution != 0)
                rejectResolution(component, 0, fmt::format("must divide the highest, {}", highestX));
            if (highest.yResolution % component.yResolution != 0)
                rejectResolution(component, 1, fmt::format("must divide the highest, {}", highest.yResolution));
        }
        for (const Component& component : components)
            if (component.yResolution % lowest.yResolution != 0 ||
                component.yResolution / lowest.yResolution > mostRowsPerStrip)
                rejectResolution(
                    component, 1,
                    fmt::format("must be the lowest, {}, times 1 to {}", lowest.yResolution, mostRowsPerStrip));
    }

    void addConsequences() {
        for (const Component& component : format_.components) {
            Field& group = *std::ranges::find(reader_.fields, colorantName(component.colorant), &Field::name);
            group.children.push_back({"Rows a strip", std::to_string(format_.rowsPerStrip(component)), group.offset});
            group.children.push_back({"Planes a row", std::to_string(component.planes), group.offset});
        }
        const Offset start = reader_.fields.front().offset;
        reader_.fields.push_back({"Strip height", fmt::format("1/{} inch", format_.yResolution), start});
        reader_.fields.push_back({"Transfers a strip", std::to_string(format_.slots.size()), start});
    }

    FieldReader reader_;
    bool swapped_;
    RasterFormat format_;
};

} // namespace

DecodedCrd decodeCrd(Bytes data, Offset offset) {
    constexpr int highestLikelyResolution = 4800;
    DecodedCrd decoded = CrdReader(data, offset, false).read();
    if (!decoded.rejection && decoded.format.highestResolution() <= highestLikelyResolution)
        return decoded;
    const DecodedCrd swapped = CrdReader(data, offset, true).read();
    if (swapped.rejection || swapped.format.highestResolution() > highestLikelyResolution / 2)
        return decoded;
    if (!decoded.rejection)
        decoded.rejection = {"Resolution",
                             fmt::format("is {}, which no printer has", decoded.format.highestResolution()), offset,
                             data.size()};
    decoded.rejection->reason += fmt::format(". The bytes look swapped: read low byte first, this is a valid format {}",
                                             swapped.format.signature());
    return decoded;
}

} // namespace pcl::pcl5
