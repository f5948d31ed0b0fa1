#include "engine/analyse/statistics/summary.h"

#include "engine/base/text.h"

namespace pcl {
namespace {

Field totalField(std::string name, const RowTotal& total) {
    const std::optional<double> ratio = compressionRatio(total.encoded, total.decoded);
    return {std::move(name), fmt::format("{}, {}{}", counted(total.rows, "row"), sizeText(total.encoded),
                                         ratio ? fmt::format(", {:.1f}:1", *ratio) : "")};
}

Fields byteShares(const Job& job, const Survey& survey) {
    std::vector<std::pair<std::string_view, std::uint64_t>> kinds(survey.bytesByKind.begin(), survey.bytesByKind.end());
    std::ranges::stable_sort(kinds, std::greater(), [](const auto& kind) { return kind.second; });
    Fields fields;
    for (const auto& [kind, bytes] : kinds)
        fields.push_back({std::string(kind),
                          fmt::format("{} ({:.1f}%)", sizeText(bytes),
                                      100.0 * static_cast<double>(bytes) / static_cast<double>(job.bytes().size()))});
    return fields;
}

} // namespace

Fields summaryFields(const Job& job, const Survey& survey) {
    const Source& source = *job.source();
    Field about{"Job"};
    about.children = {
        {"Language", std::string(languageName(source))},
        {"Size", fmt::format("{}, {}", sizeText(source.bytes.size()), counted(survey.commands, "command"))}};
    if (!source.containers.empty())
        about.children.push_back({"Unwrapped from", joined(source.containers)});
    if (job.language() == nullptr) {
        about.children.push_back({"What to do", std::string(languageAdvice(source.language))});
        return {about};
    }
    about.children.push_back(
        {"Prints", fmt::format("{} on {}", counted(survey.pages, "side"), counted(survey.sheets, "sheet"))});
    about.children.push_back({"Seems made for", survey.madeFor});
    about.children.push_back({"Shown as", std::string(job.device().name)});

    Fields groups{about, {"Settings"}, {.name = "Where the bytes go", .children = byteShares(job, survey)}};
    for (const Setting& setting : survey.settings)
        groups[1].children.push_back({setting.name, fmt::format("{} ({})", setting.value, setting.origin)});
    if (survey.rows.all.rows == 0)
        return groups;
    Fields& raster = groups.emplace_back(Field{"Raster"}).children;
    raster.push_back(totalField("All", survey.rows.all));
    for (const auto& [number, total] : survey.rows.byMethod)
        raster.push_back(totalField("Method " + methodName(number), total));
    for (const auto& [colorant, total] : survey.rows.byComponent)
        raster.push_back(totalField(std::string(colorantName(colorant)), total));
    return groups;
}

} // namespace pcl
