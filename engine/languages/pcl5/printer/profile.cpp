#include "engine/languages/pcl5/printer/profile.h"

#include <algorithm>

namespace pcl::pcl5 {
namespace {

template <typename Value>
bool listedOrOpen(const std::vector<Value>& list, const Value& value) {
    return list.empty() || std::ranges::find(list, value) != list.end();
}

std::vector<Profile> generalDevices() {
    return {
        {.name = "auto",
         .description = "Lenient: what real drivers rely on",
         .model = "pclscope",
         .followsDialect = true,
         .clipsToLogicalPage = false,
         .crdLocksResolution = true,
         .scalesRaster = true,
         .scalingNeedsCid = false,
         .keepsColourSeeds = true},
        {.name = "guide",
         .description = "Strict: the Implementor's Guide, without its device notes",
         .model = "pclscope",
         .scalesRaster = true,
         .checksShades = true,
         .watchesData = true,
         .methods = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
         .crdFormats = {1, 2, 3, 4, 5}},
        {.name = "laserjet",
         .description = "Monochrome LaserJet",
         .model = "LaserJet",
         .clipsAtPrintableArea = true,
         .combinesTransfers = false,
         .resolutions = {75, 100, 150, 200, 300, 600},
         .methods = {0, 1, 2, 3, 5},
         .lacks = {Op::ConfigureRaster, Op::ConfigureImage, Op::SimpleColour, Op::VerticalTab}},
        {.name = "color-laserjet",
         .description = "Color LaserJet",
         .model = "Color LaserJet",
         .clipsAtPrintableArea = true,
         .scalesRaster = true,
         .combinesTransfers = false,
         .keepsColourSeeds = true,
         .mostPatternBytes = 32767,
         .mostPatternPixels = 32767,
         .resolutions = {75, 100, 150, 200, 300, 600},
         .methods = {0, 1, 2, 3, 5},
         .lacks = {Op::ConfigureRaster, Op::VerticalTab}},
        {.name = "legacy",
         .description = "Line or dot-matrix printer from before PCL 5",
         .model = "pclscope",
         .keepsOldMeanings = true,
         .watchesData = true,
         .lacks = {Op::ConfigureRaster, Op::ConfigureImage, Op::EnterHpgl}},
    };
}

std::vector<Profile> inkjetDevices() {
    const std::vector<int> upTo300{75, 100, 150, 300};
    const std::vector<int> rowMethods{0, 1, 2, 3, 9};
    return {
        {.name = "dj520",
         .description = "DeskJet 520",
         .model = "DeskJet 520",
         .inkjet = true,
         .roundsWidthToBytes = true,
         .mostCrdBytes = 32767,
         .resolutions = upTo300,
         .methods = rowMethods,
         .crds = {"1: K 600x300", "1: K 300", "1: K 150", "1: K 100", "1: K 75"},
         .lacks = {Op::ConfigureImage, Op::SimpleColour}},
        {.name = "dj540",
         .description = "DeskJet 540",
         .model = "DeskJet 540",
         .inkjet = true,
         .roundsWidthToBytes = true,
         .resolutions = upTo300,
         .methods = rowMethods,
         .crds = {"2: K 600x300", "2: K 300", "2: CMY 300"},
         .unlocked = {Op::SimpleColour, Op::SourceWidth, Op::ForegroundColour},
         .lacks = {Op::ConfigureImage}},
        {.name = "dj560c",
         .description = "DeskJet 560C",
         .model = "DeskJet 560C",
         .inkjet = true,
         .roundsWidthToBytes = true,
         .mostCrdBytes = 32767,
         .resolutions = upTo300,
         .methods = rowMethods,
         .crds = {"1: K 600x300", "1: K 300", "1: K 150", "1: K 100", "1: K 75", "1: CMY 300", "1: CMY 150",
                  "1: CMY 100", "1: CMY 75", "1: K 600x300, CMY 300", "1: KCMY 300", "1: KCMY 150", "1: KCMY 100",
                  "1: KCMY 75"},
         .lacks = {Op::ConfigureImage}},
        {.name = "dj660c",
         .description = "DeskJet 660C",
         .model = "DeskJet 660C",
         .inkjet = true,
         .roundsWidthToBytes = true,
         .resolutions = {75, 100, 150, 300, 600},
         .methods = rowMethods,
         .crds = {"2: K 600", "2: K 600x300", "2: K 300", "2: CMY 600x300", "2: CMY 300", "2: K 600, CMY 600x300",
                  "2: K 600, CMY 300", "2: KCMY 600x300", "2: K 600x300, CMY 300", "2: KCMY 300"},
         .lacks = {Op::ConfigureImage}},
        {.name = "dj850c",
         .description = "DeskJet 850C",
         .model = "DeskJet 850C",
         .inkjet = true,
         .crdLocksResolution = true,
         .mostCrdBytes = 32767,
         .resolutions = {75, 100, 150, 300, 600},
         .methods = rowMethods,
         .crds = {"2: K 600", "2: K 300 in 4 levels", "2: K 300", "2: K 150", "2: K 600, CMY 300 in 4 levels",
                  "2: K 600, CMY 300", "2: KCMY 300 in 4 levels", "2: K 300 in 4 levels, CMY 300 in 3 levels",
                  "2: KCMY 300", "2: KCMY 150", "3: RGB 300 in 8+8+8 bits", "4: index 300 in 8 bits",
                  "5: index 300 in 8 bits, K 600 on top"},
         .unlocked = {Op::AssignColour, Op::ColourComponent1, Op::ColourComponent2, Op::ColourComponent3,
                      Op::SimpleColour, Op::ForegroundColour}},
        {.name = "dj1200c",
         .description = "DeskJet 1200C",
         .model = "DeskJet 1200C",
         .inkjet = true,
         .clipsAtPrintableArea = true,
         .scalesRaster = true,
         .combinesTransfers = false,
         .mostPatternPixels = 32767,
         .resolutions = upTo300,
         .methods = {0, 1, 2, 3, 5, 9},
         .lacks = {Op::ConfigureRaster}},
        {.name = "pjxl300",
         .description = "PaintJet XL300",
         .model = "PaintJet XL300",
         .inkjet = true,
         .clipsAtPrintableArea = true,
         .resolutions = upTo300,
         .methods = {0, 1, 2, 3, 5},
         .lacks = {Op::ConfigureRaster}},
        {.name = "pcl3gui",
         .description = "Raster-only HP inkjet (PCL3GUI)",
         .model = "DeskJet",
         .inkjet = true,
         .rasterOnly = true,
         .clipsToLogicalPage = false,
         .crdLocksResolution = true,
         .methods = {0, 1, 2, 3, 9, 10},
         .crdFormats = {2, 6},
         .lacks = {Op::ConfigureImage, Op::MacroControl, Op::EnterHpgl, Op::FillRule}},
    };
}

} // namespace

bool Profile::has(Op op) const {
    return std::ranges::find(lacks, op) == lacks.end();
}

bool Profile::acceptsCrd(const RasterFormat& format) const {
    return has(Op::ConfigureRaster) && listedOrOpen(crdFormats, format.crd) &&
           (crds.empty() || std::ranges::count(crds, format.signature()) > 0);
}

bool Profile::acceptsMethod(int number) const {
    return listedOrOpen(methods, number);
}

int Profile::nearestResolution(int wanted) const {
    const auto next = std::ranges::lower_bound(resolutions, wanted);
    return resolutions.empty() ? wanted : next == resolutions.end() ? resolutions.back() : *next;
}

const std::vector<Profile>& profiles() {
    static const std::vector<Profile> all = [] {
        std::vector<Profile> list = generalDevices();
        std::ranges::move(inkjetDevices(), std::back_inserter(list));
        return list;
    }();
    return all;
}

const Profile& profileOf(const Device& device) {
    const auto found = std::ranges::find(profiles(), device.name, &Profile::name);
    return found == profiles().end() ? profiles().front() : *found;
}

} // namespace pcl::pcl5
