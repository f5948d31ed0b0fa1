#pragma once

#include "engine/languages/pcl5/syntax/command_table.h"
#include "engine/page/device.h"
#include "engine/page/raster/raster_format.h"

#include <vector>

namespace pcl::pcl5 {

/// How one kind of printer treats a job. An empty list accepts anything.
struct Profile {
    std::string_view name;
    std::string_view description;
    std::string_view model = {}; ///< Its reply to a model request.
    bool inkjet = false;
    bool followsDialect = false;       ///< It has the habits that the job's own commands ask for. Inkjets always do.
    bool rasterOnly = false;           ///< It has no fonts.
    bool clipsToLogicalPage = true;    ///< Otherwise raster is clipped at the paper's edge only.
    bool clipsAtPrintableArea = false; ///< With no source width, raster may reach the printable area's edge.
    bool crdLocksResolution = false;   ///< After a CRD, it ignores Raster Resolution and Simple Color.
    bool roundsWidthToBytes = false;
    bool scalesRaster = false;
    bool scalingNeedsCid = true;
    bool combinesTransfers = true; ///< It takes `v` and `w` in lower case.
    bool keepsOldMeanings =
        false;                 ///< Of the sequences that chapter 20 of HP's Implementor's Guide says were reassigned.
    bool checksShades = false; ///< It ignores a shade outside 1 to 100 per cent.
    bool keepsColourSeeds = false; ///< The seed of a colour raster lasts from one block of method 5 to the next.
    bool watchesData = false;      ///< It answers an `Esc?` even inside binary data.
    std::size_t mostCrdBytes = SIZE_MAX;
    std::size_t mostPatternBytes = SIZE_MAX;
    int mostPatternPixels = 65535; ///< In each direction.
    std::vector<int> resolutions;  ///< In rising order.
    std::vector<int> methods;
    std::vector<int> crdFormats;
    std::vector<std::string_view> crds; ///< What it accepts, as `RasterFormat::signature()` writes it.
    std::vector<Op> unlocked;           ///< Locked out of raster mode by the guide, but not by this device.
    std::vector<Op> lacks;

    bool has(Op op) const;
    bool acceptsCrd(const RasterFormat& format) const;
    bool acceptsMethod(int number) const;
    /// The next resolution that it has, or its highest.
    int nearestResolution(int wanted) const;
};

/// The profiles. The first, `auto`, is the default.
const std::vector<Profile>& profiles();

/// `auto`, for a device that another language offers.
const Profile& profileOf(const Device& device);

} // namespace pcl::pcl5
