#include "engine/languages/pcl5/model/colour_commands.h"

#include "engine/languages/pcl5/model/image_data.h"
#include "engine/languages/pcl5/raster/raster_commands.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

void installPalette(Machine& machine, Palette palette) {
    State& state = machine.state;
    palette.definedAt = machine.command().offset;
    palette.correction.renderAlgorithm = state.colour.palette->correction.renderAlgorithm;
    state.colour.palette = Shared(std::move(palette));
    state.raster.crd.reset();
}

void simpleColour(Machine& machine, const Command& command) {
    if (machine.state.raster.crd && machine.device.crdLocksResolution)
        reportLockOut(machine, "after Configure Raster Data", machine.state.raster.crdAt);
    else
        installPalette(machine, simplePalette(command.whole()));
}

void configureImage(Machine& machine, const Command& command) {
    const DecodedCid cid = decodeCid(machine.data(command), command.dataOffset());
    if (cid.rejection) {
        machine.reject(ProblemId::CidInvalid, *cid.rejection);
        return;
    }
    if (cid.configuration.colourSpace > 2)
        machine.report(ProblemId::NotActedOn, "Colour space {} is drawn as RGB.", cid.configuration.colourSpace);
    installPalette(machine, defaultPalette(cid.configuration));
}

void colourComponent(Machine& machine, const Command& command) {
    machine.state.colour.components[static_cast<int>(command.op) - static_cast<int>(Op::ColourComponent1)] =
        command.value;
}

void assignColour(Machine& machine, const Command& command) {
    ColourSettings& colour = machine.state.colour;
    const std::array<double, 3> values = std::exchange(colour.components, {});
    if (!colour.palette->programmable()) {
        machine.ignore();
    } else if (command.whole() < 0 || std::cmp_greater_equal(command.whole(), colour.palette->entries.size())) {
        machine.rejectValue();
    } else {
        Palette& palette = colour.palette.edit();
        const ImageConfiguration& scale = palette.configuration;
        palette.entries[command.whole()] = {scale.intensity(0, values[0]), scale.intensity(1, values[1]),
                                            scale.intensity(2, values[2])};
    }
}

void paletteStack(Machine& machine, const Command& command) {
    constexpr std::size_t stackDepth = 256;
    State& state = machine.state;
    if (command.whole() == 0 && state.paletteStack->size() < stackDepth) {
        state.paletteStack.edit().push_back(state.colour.palette);
    } else if (command.whole() == 1 && !state.paletteStack->empty()) {
        state.colour.palette = state.paletteStack->back();
        state.paletteStack.edit().pop_back();
    } else {
        machine.ignore();
    }
}

/// The active palette is not in the store; it goes back there when another is selected.
void selectPalette(Machine& machine, const Command& command) {
    State& state = machine.state;
    const Shared<Palette>* chosen = state.storedPalettes.find(command.count());
    if (chosen == nullptr)
        return;
    Shared<Palette> previous = std::exchange(state.colour.palette, *chosen);
    state.storedPalettes.set(command.count(), nullptr);
    state.storedPalettes.put(std::exchange(state.colour.paletteId, command.count()), std::move(previous));
}

void paletteControlId(Machine& machine, const Command& command) {
    machine.state.colour.controlId = std::min(command.count(), 32767);
}

void paletteControl(Machine& machine, const Command& command) {
    State& state = machine.state;
    ColourSettings& colour = state.colour;
    const bool onActive = colour.controlId == colour.paletteId;
    if (command.whole() == 0)
        state.storedPalettes = {};
    else if (command.whole() == 1)
        state.paletteStack = {};
    else if (command.whole() == 2)
        state.storedPalettes.set(colour.controlId, nullptr);
    else if (!onActive)
        state.storedPalettes.put(colour.controlId, colour.palette);
    if (command.whole() == 0 || (command.whole() == 2 && onActive))
        colour.palette = {};
}

void foregroundColour(Machine& machine, const Command& command) {
    const Palette& palette = *machine.state.colour.palette;
    machine.state.model.foreground = palette.correction.applied(palette.at(command.count()));
    machine.state.legacy.textColour.reset();
}

void renderAlgorithm(Machine& machine, const Command& command) {
    machine.state.colour.palette.edit().correction.renderAlgorithm = command.count();
}

void ditherMatrix(Machine& machine, const Command& command) {
    machine.state.colour.ditherMatrixBytes = machine.data(command).size();
}

void lookupTables(Machine& machine, const Command& command) {
    constexpr std::size_t tableBytes = 2 + 3 * 256;
    const Bytes data = machine.data(command);
    if (!data.empty() && data.size() != tableBytes) {
        machine.reject(ProblemId::CidInvalid,
                       {"The byte count", fmt::format("is {}, but must be 0 or {}", data.size(), tableBytes)});
        return;
    }
    ColourCorrection& correction = machine.state.colour.palette.edit().correction;
    correction.gamma = 0;
    correction.tables.reset();
    if (data.empty())
        return;
    // Tables for device CMY count ink, where pixels here count light.
    const unsigned inversion = data[0] == 1 ? 255 : 0;
    ColourCorrection::Tables tables{};
    for (std::size_t primary = 0; primary < 3; ++primary)
        for (unsigned level = 0; level < 256; ++level)
            tables[primary][level] =
                static_cast<std::uint8_t>(data[2 + primary * 256 + (level ^ inversion)] ^ inversion);
    correction.tables = std::make_shared<const ColourCorrection::Tables>(tables);
}

void gammaCorrection(Machine& machine, const Command& command) {
    ColourCorrection& correction = machine.state.colour.palette.edit().correction;
    correction.gamma = std::abs(command.value);
    correction.tables.reset();
    if (correction.gamma == 0 || correction.gamma == 1)
        return;
    std::array<std::uint8_t, 256> curve{};
    for (std::size_t level = 0; level < curve.size(); ++level)
        curve[level] = static_cast<std::uint8_t>(
            roundToInt(255 * std::pow(static_cast<double>(level) / 255, 1 / correction.gamma)));
    correction.tables = std::make_shared<const ColourCorrection::Tables>(ColourCorrection::Tables{curve, curve, curve});
}

void monochromeMode(Machine& machine, const Command& command) {
    machine.state.colour.grey = command.whole() == 1;
}

} // namespace

Bindings colourBindings() {
    return {
        {Op::SimpleColour, simpleColour},
        {Op::ConfigureImage, configureImage},
        {Op::ColourComponent1, colourComponent},
        {Op::ColourComponent2, colourComponent},
        {Op::ColourComponent3, colourComponent},
        {Op::AssignColour, assignColour},
        {Op::PaletteStack, paletteStack},
        {Op::SelectPalette, selectPalette},
        {Op::PaletteControlId, paletteControlId},
        {Op::PaletteControl, paletteControl},
        {Op::ForegroundColour, foregroundColour},
        {Op::RenderAlgorithm, renderAlgorithm},
        {Op::DitherMatrix, ditherMatrix},
        {Op::LookupTables, lookupTables},
        {Op::Gamma, gammaCorrection},
        {Op::MonochromeMode, monochromeMode},
    };
}

} // namespace pcl::pcl5
