#include "engine/languages/pcl5/model/print_model.h"

#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/languages/pcl5/model/patterns.h"

namespace pcl::pcl5 {
namespace {

Frame orientationFrame(const State& state) {
    return frameOn(state.logicalBox(), state.format.orientation);
}

/// The print model with that fill, or nothing when the pattern does not exist.
std::optional<Paint> paintWith(const State& state, FillType fill, std::uint32_t id) {
    const PrintModel& model = state.model;
    Paint paint{model.operation, model.sourceOpaque, model.patternOpaque, state.colour.grey, model.foreground};
    paint.palette = state.colour.palette;
    if (fill == FillType::White)
        paint.foreground = white;
    if (fill == FillType::Solid || fill == FillType::White || (fill == FillType::Shade && id >= 100))
        return paint;
    if (fill != FillType::User)
        paint.pattern =
            fill == FillType::Shade ? shadePattern(static_cast<int>(id)) : hatchPattern(static_cast<int>(id));
    else if (const StoredPattern* stored = state.patterns.find(id))
        paint.pattern = stored->pattern;
    paint.patternFrame = {orientationFrame(state).toSheet(model.patternReference),
                          state.format.orientation + (model.patternTurns ? state.layout.direction : 0)};
    return paint.pattern ? std::optional(paint) : std::nullopt;
}

/// Printers draw 0 per cent as white and more than 100 as black, but by the guide those are out of range.
bool refusesShade(Machine& machine, FillType fill, std::uint32_t id) {
    const bool refuses = machine.device.checksShades && fill == FillType::Shade && (id == 0 || id > 100);
    if (refuses)
        machine.reject(ProblemId::ValueOutOfRange, {"The shade", fmt::format("is {}, but must be 1 to 100", id)});
    return refuses;
}

void reportMissingPattern(Machine& machine, FillType fill, std::uint32_t id) {
    machine.report(ProblemId::PatternMissing, "There is no {} with the ID {}.",
                   fill == FillType::User ? "user pattern" : "hatch", id);
    if (fill == FillType::User)
        machine.recorder.blame(ProblemId::PatternMissing, fmt::format("pattern {}", id));
}

void logicalOperation(Machine& machine, const Command& command) {
    if (command.count() > 255)
        machine.rejectValue();
    else
        machine.state.model.operation = static_cast<std::uint8_t>(command.count());
}

void sourceTransparency(Machine& machine, const Command& command) {
    machine.state.model.sourceOpaque = command.whole() == 1;
}

void patternTransparency(Machine& machine, const Command& command) {
    machine.state.model.patternOpaque = command.whole() == 1;
}

void pixelPlacement(Machine& machine, const Command& command) {
    machine.state.model.gridCentred = command.whole() == 1;
}

void patternId(Machine& machine, const Command& command) {
    machine.state.model.patternId = static_cast<std::uint32_t>(std::min(std::abs(command.value), double{UINT32_MAX}));
}

void currentPattern(Machine& machine, const Command& command) {
    PrintModel& model = machine.state.model;
    model.fill = static_cast<FillType>(command.whole());
    model.fillId = model.patternId;
    if (refusesShade(machine, model.fill, model.fillId))
        model.fill = FillType::Solid;
    if (!paintWith(machine.state, model.fill, model.fillId))
        reportMissingPattern(machine, model.fill, model.fillId);
}

void downloadPattern(Machine& machine, const Command& command) {
    State& state = machine.state;
    const Bytes data = machine.data(command);
    DecodedPattern decoded = decodePattern(data, command.dataOffset());
    const Profile& device = machine.device;
    if (decoded.rejection) {
        machine.reject(ProblemId::PatternInvalid, *decoded.rejection);
    } else if (data.size() > device.mostPatternBytes ||
               std::max(decoded.pattern.width, decoded.pattern.height) > device.mostPatternPixels) {
        machine.reject(ProblemId::DeviceUnsupported,
                       {"The pattern", fmt::format("is too large for the {}", device.description)});
    } else if (state.patterns.bytes() + data.size() > limits::patternBytes) {
        machine.reject(ProblemId::LimitExceeded, {"Pattern memory", "is limited to " + sizeText(limits::patternBytes)});
    } else {
        if (const StoredPattern* old = state.patterns.find(state.model.patternId))
            machine.recorder.noteReplaced(Topic::Colour, fmt::format("pattern {}", state.model.patternId),
                                          old->definedAt);
        state.patterns.put(state.model.patternId,
                           {std::make_shared<const Pattern>(std::move(decoded.pattern)), command.offset});
    }
}

void patternControl(Machine& machine, const Command& command) {
    Downloads<StoredPattern, std::uint32_t>& patterns = machine.state.patterns;
    PrintModel& model = machine.state.model;
    const bool hadCurrent = model.fill == FillType::User && patterns.find(model.fillId) != nullptr;
    switch (command.whole()) {
    case 0: patterns.removeAll(); break;
    case 1: patterns.removeTemporary(); break;
    case 2: patterns.remove(model.patternId); break;
    default: patterns.setPermanent(model.patternId, command.whole() == 5);
    }
    if (hadCurrent && patterns.find(model.fillId) == nullptr)
        model.fill = FillType::Solid;
}

void patternReference(Machine& machine, const Command& command) {
    State& state = machine.state;
    state.model.patternReference = orientationFrame(state).fromSheet(state.cursorOnSheet());
    state.model.patternTurns = command.whole() == 0;
}

void ruleSize(Machine& machine, const Command& command) {
    const bool inUnits = command.op == Op::RuleWidth || command.op == Op::RuleHeight;
    const bool isWidth = command.op == Op::RuleWidth || command.op == Op::RuleWidthDecipoints;
    Point& size = machine.state.model.ruleSize;
    (isWidth ? size.x : size.y) = std::abs(command.value) * (inUnits ? machine.state.layout.unit : decipoint);
}

void fillRule(Machine& machine, const Command& command) {
    const State& state = machine.state;
    const PrintModel& model = state.model;
    const bool usesCurrent = command.whole() == 5;
    const auto fill = usesCurrent ? model.fill : static_cast<FillType>(command.whole());
    const std::uint32_t id = usesCurrent ? model.fillId : model.patternId;
    if (refusesShade(machine, fill, id))
        return;
    const std::optional<Paint> paint = paintWith(state, fill, id);
    const Box area =
        machine.device.clipsToLogicalPage ? state.logicalBox().intersected(state.printableBox()) : state.logicalBox();
    const Box box =
        state.logicalFrame().toSheet(boxBetween(state.cursor.position, state.cursor.position + model.ruleSize));
    if (!paint) {
        reportMissingPattern(machine, fill, id);
        machine.ignore();
    } else if (!box.empty()) {
        machine.addMark(RuleShape{box.intersected(area), model.gridCentred}, *paint);
    }
}

void endClipDefinition(Machine& machine, bool exclusive) {
    PageProgress& progress = machine.state.progress;
    progress.definingClip = false;
    if (progress.clipDepth == limits::clipDepth) {
        machine.reject(ProblemId::LimitExceeded, {"Nesting", fmt::format("is limited to {} masks", limits::clipDepth)});
        return;
    }
    if (Page* page = machine.page()) {
        page->clips.back().endMark = static_cast<std::uint32_t>(page->marks.size());
        page->clips.back().exclusive = exclusive;
    }
    progress.clip = progress.clipCount - 1;
    progress.clipDefinedAt = machine.command().offset;
    ++progress.clipDepth;
}

void turnClipOff(PageProgress& progress) {
    progress.clip = none;
    progress.clipDepth = 0;
    progress.definingClip = false;
}

void clipMask(Machine& machine, const Command& command) {
    PageProgress& progress = machine.state.progress;
    if (command.whole() == 0) {
        turnClipOff(progress);
    } else if (progress.definingClip == (command.whole() == 1)) {
        machine.ignore();
    } else if (command.whole() == 1) {
        progress.definingClip = true;
        ++progress.clipCount;
        if (Page* page = machine.page()) {
            const auto next = static_cast<std::uint32_t>(page->marks.size());
            page->clips.push_back({progress.clip, next, next});
        }
    } else {
        endClipDefinition(machine, command.whole() == 3);
    }
}

} // namespace

Bindings printModelBindings() {
    return {
        {Op::LogicalOperation, logicalOperation},
        {Op::SourceTransparency, sourceTransparency},
        {Op::PatternTransparency, patternTransparency},
        {Op::PixelPlacement, pixelPlacement},
        {Op::PatternId, patternId},
        {Op::CurrentPattern, currentPattern},
        {Op::DownloadPattern, downloadPattern},
        {Op::PatternControl, patternControl},
        {Op::PatternReference, patternReference},
        {Op::RuleWidth, ruleSize},
        {Op::RuleHeight, ruleSize},
        {Op::RuleWidthDecipoints, ruleSize},
        {Op::RuleHeightDecipoints, ruleSize},
        {Op::FillRule, fillRule},
        {Op::ClipMask, clipMask},
    };
}

Paint currentPaint(const State& state) {
    // Only in a rule is white always opaque.
    if (state.model.fill == FillType::White && !state.model.patternOpaque)
        return *paintWith(state, FillType::Shade, 0);
    std::optional<Paint> paint = paintWith(state, state.model.fill, state.model.fillId);
    return paint ? std::move(*paint) : *paintWith(state, FillType::Solid, 0);
}

void resetPatterns(Machine& machine) {
    machine.state.patterns.removeTemporary();
    turnClipOff(machine.state.progress);
}

} // namespace pcl::pcl5
