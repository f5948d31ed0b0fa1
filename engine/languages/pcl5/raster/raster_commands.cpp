#include "engine/languages/pcl5/raster/raster_commands.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/raster/crd.h"
#include "engine/languages/pcl5/raster/placement.h"
#include "engine/languages/pcl5/raster/transfers.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

constexpr int brotherBandResolution = 1200;

bool withinResolutionLimit(Machine& machine, int resolution) {
    if (resolution > limits::resolution)
        machine.reject(ProblemId::LimitExceeded, {"Its resolution", fmt::format("is {}, past the limit of {} dpi",
                                                                                resolution, limits::resolution)});
    return resolution <= limits::resolution;
}

void rasterResolution(Machine& machine, const Command& command) {
    RasterSettings& settings = machine.state.raster;
    if (settings.crd && machine.device.crdLocksResolution) {
        reportLockOut(machine, "after Configure Raster Data", settings.crdAt);
        return;
    }
    const int wanted = command.count() == 0 ? 75 : command.count();
    const int resolution = machine.device.nearestResolution(wanted);
    if (!withinResolutionLimit(machine, resolution))
        return;
    if (resolution != wanted)
        machine.report(ProblemId::DeviceUnsupported, "The {} has no {} dpi, and takes {}.", machine.device.description,
                       wanted, resolution);
    if (command.op != Op::RasterYResolution)
        settings.xResolution = resolution;
    if (command.op != Op::RasterXResolution)
        settings.yResolution = resolution;
    if (!settings.crd)
        return;
    RasterFormat format = *settings.crd;
    for (Component& component : format.components) {
        component.xResolution = settings.xResolution;
        component.yResolution = settings.yResolution;
        component.levels = 2;
        component.planes = 1;
    }
    format.layOut();
    settings.crd = std::make_shared<const RasterFormat>(std::move(format));
}

/// Why the device would ignore a valid CRD, if it would.
std::optional<std::string> deviceObjection(const Machine& machine, const RasterFormat& format, std::size_t bytes) {
    const Profile& device = machine.device;
    if (!device.acceptsCrd(format))
        return fmt::format("is {}, which the {} does not accept", format.signature(), device.description);
    if (bytes > device.mostCrdBytes)
        return fmt::format("has {} bytes, but the {} takes {} at most", bytes, device.description, device.mostCrdBytes);
    // The DeskJet 520 and 560C want format 1 to agree with Raster Resolution.
    if (format.crd == 1 && !device.crds.empty() && format.yResolution != machine.state.raster.yResolution)
        return fmt::format("is {}, but the {} needs it to match the raster resolution of {} dpi", format.signature(),
                           device.description, machine.state.raster.yResolution);
    return std::nullopt;
}

void configureRaster(Machine& machine, const Command& command) {
    RasterSettings& settings = machine.state.raster;
    const Bytes data = machine.data(command);
    machine.state.sawCrd = true;
    // Only a printer whose CRD locks other commands needs a way to unlock them.
    if (command.count() == 0 && !machine.device.crdLocksResolution) {
        machine.rejectValue();
        return;
    }
    if (command.count() == 0) {
        settings.crd.reset();
        settings.xResolution = settings.yResolution = 75;
        machine.state.colour.palette = {};
        return;
    }
    DecodedCrd crd = decodeCrd(data, command.dataOffset());
    if (crd.rejection) {
        machine.reject(ProblemId::CrdInvalid, *crd.rejection);
    } else if (const auto objection = deviceObjection(machine, crd.format, data.size())) {
        machine.reject(ProblemId::CrdUnsupported, {"Its format", *objection});
    } else if (withinResolutionLimit(machine, crd.format.highestResolution())) {
        // On the DeskJet 520 and 560C, 600 x 300 dpi is letter quality whatever was asked for.
        if (crd.format.crd == 1 && !machine.device.crds.empty() && crd.format.highestResolution() == 600)
            for (const Op quality : {Op::PrintQuality, Op::RasterQuality})
                machine.state.job.options.erase(quality);
        settings.xResolution = crd.format.xResolution;
        settings.yResolution = crd.format.yResolution;
        settings.crd = std::make_shared<const RasterFormat>(std::move(crd.format));
        settings.crdAt = command.offset;
    }
}

void presentation(Machine& machine, const Command& command) {
    machine.state.raster.presentation = command.whole();
}

void sourceWidth(Machine& machine, const Command& command) {
    machine.state.raster.sourceWidth = command.count();
}

void sourceHeight(Machine& machine, const Command& command) {
    machine.state.raster.sourceHeight = command.count();
}

void destinationWidth(Machine& machine, const Command& command) {
    machine.state.raster.destination.x = std::abs(command.value) * decipoint;
}

void destinationHeight(Machine& machine, const Command& command) {
    machine.state.raster.destination.y = std::abs(command.value) * decipoint;
}

void scaleAlgorithm(Machine& machine, const Command& command) {
    machine.state.raster.darkBackground = command.whole() == 1;
}

void startRaster(Machine& machine, const Command& command) {
    State& state = machine.state;
    const Profile& device = machine.device;
    const int mode = command.whole();
    state.raster.leftMargin.reset();
    if (mode == 1 || mode == 3)
        state.raster.leftMargin = rasterFrame(state).fromSheet(state.cursorOnSheet()).x;
    const bool asksToScale = mode == 2 || mode == 3;
    state.raster.scaled =
        asksToScale && device.scalesRaster && (state.colour.palette->programmable() || !device.scalingNeedsCid);
    if (asksToScale && !state.raster.scaled)
        machine.report(ProblemId::DeviceUnsupported, "The raster is not scaled: {}.",
                       device.scalesRaster ? "that needs Configure Image Data first" : "the device cannot do so");
    machine.raster.start();
}

void endRasterKeeping(Machine& machine, const Command& /*command*/) {
    machine.raster.end();
}

void endRaster(Machine& machine, const Command& /*command*/) {
    machine.raster.end();
    machine.state.raster.method = method::unencoded;
    machine.state.raster.leftMargin.reset();
    machine.state.raster.scaled = false;
}

void compressionMethod(Machine& machine, const Command& command) {
    const int wanted = command.count();
    // Method 10 is valid only where a CRD names it, and then this command is not needed.
    const bool known = wanted < method::rgbDelta || wanted == method::brotherBands || wanted == method::brotherDelta;
    const bool accepted = known && machine.device.acceptsMethod(wanted);
    machine.state.raster.method = accepted ? wanted : method::unencoded;
    if (accepted && wanted == method::brotherBands && machine.state.raster.xResolution != brotherBandResolution) {
        machine.raster.pause();
        machine.state.raster.xResolution = brotherBandResolution;
        machine.state.raster.yResolution = brotherBandResolution / 2;
    }
    if (known && !accepted && wanted < method::rgbDelta)
        machine.report(ProblemId::DeviceUnsupported, "The {} has no method {}, and takes the rows as unencoded.",
                       machine.device.description, wanted);
    else if (!accepted && (!machine.state.raster.crd || machine.state.raster.crd->crd != 6))
        machine.report(ProblemId::VendorMethod, "The method is {}{}.", methodName(wanted),
                       wanted == method::rgbDelta ? ", which needs Configure Raster Data of format 6" : "");
}

void yOffset(Machine& machine, const Command& command) {
    machine.raster.start();
    machine.raster.skipStrips(command.count());
}

void xOffset(Machine& machine, const Command& command) {
    machine.state.raster.xOffset = std::min(command.count(), 32767);
}

void seedRowSource(Machine& machine, const Command& command) {
    if (std::cmp_greater(command.count(), machine.raster.currentFormat()->channels.size()))
        machine.rejectValue();
    else
        machine.state.raster.seedSource = command.count();
}

} // namespace

Bindings rasterBindings() {
    return {
        {Op::RasterResolution, rasterResolution},
        {Op::RasterXResolution, rasterResolution},
        {Op::RasterYResolution, rasterResolution},
        {Op::ConfigureRaster, configureRaster},
        {Op::RasterPresentation, presentation},
        {Op::SourceWidth, sourceWidth},
        {Op::SourceHeight, sourceHeight},
        {Op::DestinationWidth, destinationWidth},
        {Op::DestinationHeight, destinationHeight},
        {Op::ScaleAlgorithm, scaleAlgorithm},
        {Op::StartRaster, startRaster},
        {Op::EndRaster, endRaster},
        {Op::EndRasterKeeping, endRasterKeeping},
        {Op::CompressionMethod, compressionMethod},
        {Op::TransferPlane, transferRaster},
        {Op::TransferRow, transferRaster},
        {Op::RasterYOffset, yOffset},
        {Op::RasterXOffset, xOffset},
        {Op::SeedRowSource, seedRowSource},
    };
}

bool changesNothing(Machine& machine) {
    const Command& command = machine.command();
    const RasterSettings& settings = machine.state.raster;
    switch (command.op) {
    case Op::RasterResolution:
        return std::ranges::any_of(machine.raster.currentFormat()->components,
                                   [&](const Component& component) {
                                       return component.xResolution == command.count() ||
                                              component.yResolution == command.count();
                                   }) ||
               (settings.crd && !machine.state.rasterMode.inMode());
    case Op::SourceWidth: return settings.sourceWidth == command.count();
    case Op::SourceHeight: return settings.sourceHeight == command.count();
    case Op::RasterPresentation:
        return settings.presentation == command.whole() || machine.state.logicalFrame().turns % 2 == 0;
    case Op::SimpleColour: return std::cmp_equal(machine.raster.currentFormat()->components.size(), command.count());
    case Op::StartRaster: return true;
    default: return false;
    }
}

void reportLockOut(Machine& machine, std::string_view when, Offset cause) {
    machine.ignore();
    if (machine.page() != nullptr)
        machine.report(changesNothing(machine) ? ProblemId::LockedOutHarmless : ProblemId::LockedOut,
                       "{} ({}) is ignored {} (since offset {}).", machine.command().info().name,
                       sequenceText(machine.command(), machine.job), when, cause);
}

} // namespace pcl::pcl5
