#include "engine/base/text.h"
#include "engine/languages/pcl5/printer/snapshot.h"
#include "engine/languages/pcl5/syntax/steps.h"
#include "engine/languages/pcl5/words/summary.h"

#include <fmt/core.h>

namespace pcl::pcl5 {
namespace {

class SettingsReader {
public:
    explicit SettingsReader(const Page& page) : page_(page), state_(stateOf(page)), variables_(state_.pjl->variables) {}

    std::vector<Setting> read() {
        const State initial;
        add("Paper", std::string(state_.format.paper.name), Op::PageSize, "PAPER",
            state_.format.paper.code != initial.format.paper.code);
        if (state_.format.paper.code == customPaperCode)
            settings_.back().value += fmt::format(", {:.2f} x {:.2f} in", page_.size().x / inch, page_.size().y / inch);
        add("Orientation", valueMeaning(Op::Orientation, state_.format.orientation), Op::Orientation, "ORIENTATION",
            state_.format.orientation != 0);
        add("Duplex", valueMeaning(Op::Duplex, state_.job.duplex), Op::Duplex, "DUPLEX", state_.job.duplex != 0);
        variables_.erase("BINDING");
        add("Copies", std::to_string(state_.job.copies), Op::Copies, "COPIES", state_.job.copies != 1);
        addOption("Paper source", Op::PaperSource, "MEDIASOURCE");
        addOption("Media type", Op::MediaType, "MEDIATYPE");
        addOption("Quality", Op::PrintQuality, "PRINTQUALITY");
        addOption("Output bin", Op::OutputBin, "OUTBIN");
        addOption("Shingling", Op::Shingling, "");
        addOption("Depletion", Op::Depletion, "");
        if (state_.job.registration != Point{})
            settings_.push_back(
                {"Registration",
                 fmt::format("{} right, {} down, in decipoints", numberText(state_.job.registration.x / decipoint),
                             numberText(state_.job.registration.y / decipoint)),
                 "PCL"});
        addRaster();
        addOtherVariables();
        return std::move(settings_);
    }

private:
    void add(std::string name, std::string value, Op op, const std::string& variable, bool changed) {
        const bool inPjl = variables_.erase(variable) > 0;
        const bool sent = std::ranges::count(page_.steps, op, opOf) > 0;
        settings_.push_back({std::move(name), std::move(value),
                             sent || (changed && !inPjl) ? "PCL"
                             : inPjl                     ? "PJL"
                                                         : "default"});
    }

    void addOption(std::string name, Op op, const std::string& variable) {
        const auto inPjl = variables_.extract(variable);
        if (const auto option = state_.job.options.find(op); option != state_.job.options.end())
            settings_.push_back({std::move(name), valueMeaning(op, option->second), "PCL"});
        else if (inPjl)
            settings_.push_back({std::move(name), inPjl.mapped().value, "PJL"});
    }

    void addRaster() {
        const auto block =
            std::ranges::find_if(page_.blocks, [](const RasterBlock& any) { return any.endRow > any.firstRow; });
        if (block == page_.blocks.end()) {
            if (const auto inPjl = variables_.extract("RESOLUTION"))
                settings_.push_back({"Resolution", inPjl.mapped().value + " dpi", "PJL"});
            return;
        }
        const RasterFormat& format = *block->format;
        std::vector<std::string> resolutions;
        std::vector<std::string> inks;
        for (const Component& component : format.components) {
            const std::string resolution =
                component.xResolution == component.yResolution
                    ? fmt::format("{} dpi", component.xResolution)
                    : fmt::format("{} x {} dpi", component.xResolution, component.yResolution);
            if (resolutions.empty() || resolutions.back() != resolution)
                resolutions.push_back(resolution);
            const int bits = component.planes * component.bitsPerPixel;
            inks.emplace_back(colorantName(component.colorant));
            if (bits > 1)
                inks.back() += component.colorant < Colorant::Red ? fmt::format(" ({} levels)", component.levels)
                                                                  : fmt::format(" ({} bits)", bits);
        }
        const char* origin = format.crd != 0 ? "CRD" : "PCL";
        settings_.push_back({"Resolution", joined(resolutions, " and "), origin});
        settings_.push_back({"Inks", joined(inks), origin});
        if (format.crd != 0)
            settings_.push_back({"CRD format", std::to_string(format.crd), origin});
    }

    void addOtherVariables() {
        if (state_.pcl3gui())
            settings_.push_back({"Language", state_.pjl->language, "PJL"});
        std::ranges::move(pcl::settingsOf(variables_), std::back_inserter(settings_));
    }

    const Page& page_;
    const State& state_;
    JobTicket::Variables variables_; ///< Those that no setting has used yet.
    std::vector<Setting> settings_;
};

} // namespace

std::vector<Setting> settingsOf(const Page& page) {
    return SettingsReader(page).read();
}

} // namespace pcl::pcl5
