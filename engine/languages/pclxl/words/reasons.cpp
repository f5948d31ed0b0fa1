#include "engine/languages/pclxl/words/reasons.h"

#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/page/words.h"

namespace pcl::xl {
namespace {

struct SettingRow {
    Op op;
    std::optional<Attribute> attribute; ///< The operator only sets it when it has this.
    std::string_view setting;
};

constexpr auto settingRows = std::to_array<SettingRow>({
    {Op::BeginSession, {}, "Session: Units an inch"},
    {Op::BeginPage, Attribute::MediaSize, "Page: Paper"},
    {Op::BeginPage, Attribute::CustomMediaSize, "Page: Paper"},
    {Op::BeginPage, Attribute::Orientation, "Page: Orientation"},
    {Op::BeginPage, Attribute::SimplexPageMode, "Page: Duplex"},
    {Op::BeginPage, Attribute::DuplexPageMode, "Page: Duplex"},
    {Op::BeginPage, Attribute::MediaSource, "Page: Paper source"},
    {Op::BeginPage, Attribute::MediaType, "Page: Media type"},
    {Op::BeginPage, Attribute::MediaDestination, "Page: Output bin"},
    {Op::EndPage, Attribute::PageCopies, "Page: Copies"},
    {Op::SetPageOrigin, {}, "Coordinates: Origin"},
    {Op::SetPageScale, {}, "Coordinates: Scale"},
    {Op::SetPageRotation, {}, "Coordinates: Angle"},
    {Op::SetColorSpace, {}, "Painting: Colour space"},
    {Op::SetBrushSource, {}, "Painting: Brush"},
    {Op::SetPenSource, {}, "Painting: Pen"},
    {Op::SetROP, {}, "Painting: Logical operation"},
    {Op::SetFont, {}, "Text: Font"},
    {Op::SetFont, {}, "Text: Size"},
    {Op::SetFont, {}, "Text: Symbol set"},
});

/// The first operator of each kind that paints and leaves no mark.
std::vector<Reason> explainIdlePainting(const Page& page) {
    std::vector<Reason> reasons;
    for (const Op op : {Op::Text, Op::PaintPath}) {
        for (StepIndex step = 0; step < page.steps.size(); ++step) {
            if (opOf(page.steps[step]) != op || std::ranges::binary_search(page.marks, step, {}, &Mark::step))
                continue;
            reasons.push_back({Topic::Missing,
                               fmt::format("{} leaves no mark: there is nothing to paint, nothing to paint it with, or "
                                           "it lies outside the clip.",
                                           infoOf(op).name),
                               step, "Painting: Brush"});
            reasons.push_back({Topic::Missing, "", step, op == Op::Text ? "Text: Font" : "Painting: Pen"});
            reasons.push_back({Topic::Missing, "", step, "Coordinates: Clip"});
            break;
        }
    }
    return reasons;
}

} // namespace

/// PCL XL has no side effects that take a setting back: PopGS and the end of a page are there to do so.
Reach reachOf(const Step& step) {
    const bool sets = std::ranges::find(settingRows, opOf(step), &SettingRow::op) != settingRows.end();
    return {.sets = sets ? Reach::sheet : std::uint8_t{0}, .uses = Reach::sheet};
}

std::vector<std::string> settingsAskedBy(const Step& step, Bytes job) {
    std::vector<std::string> settings;
    for (const SettingRow& row : settingRows)
        if (row.op == opOf(step) && (!row.attribute || commandOf(step, job).has(*row.attribute)))
            settings.emplace_back(row.setting);
    return settings;
}

std::vector<std::string> settingsBehind(Topic topic) {
    switch (topic) {
    case Topic::Paper: return {"Page: Paper"};
    case Topic::Orientation: return {"Page: Orientation"};
    case Topic::Tray: return {"Page: Paper source", "Page: Media type", "Page: Output bin"};
    case Topic::Duplex: return {"Page: Duplex"};
    case Topic::Copies: return {"Page: Copies"};
    case Topic::Font: return {"Text: Font", "Text: Size", "Text: Scale"};
    case Topic::Garbage: return {"Text: Symbol set"};
    case Topic::Position:
        return {"Coordinates: Origin", "Coordinates: Scale", "Coordinates: Angle", "Session: Units an inch"};
    case Topic::Colour:
        return {"Painting: Colour space", "Painting: Brush", "Painting: Pen", "Painting: Logical operation"};
    default: return {};
    }
}

std::vector<Reason> explain(const Snapshot& state, Topic topic, const Page& page, StepIndex step) {
    if (topic == Topic::Missing)
        return explainIdlePainting(page);
    if (topic == Topic::Font)
        return {{topic,
                 fmt::format("The text at offset {} is in {}. PCL XL asks for a font by its name.",
                             page.steps[step].offset, state.valueOf("Text: Font").value_or("")),
                 step, "Text: Font"}};
    if (topic == Topic::PageEnd && opOf(page.steps[step]) != Op::EndPage)
        return {{topic,
                 fmt::format("Page {} has no EndPage. It ends with the stream, at {}.", page.number,
                             sequenceText(page.steps[step], page.job())),
                 step}};
    return {};
}

} // namespace pcl::xl
