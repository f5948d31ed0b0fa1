#include "engine/languages/pclxl/operators/families.h"
#include "engine/languages/pclxl/vector/shapes.h"

namespace pcl::xl {
namespace {

void clipMode(Machine& machine, const Command& command) {
    machine.graphics.clipsEvenOdd = command[Attribute::ClipMode].whole() == 1;
}

void clipToPage(Machine& machine, const Command& /*command*/) {
    machine.graphics.clip = {machine.state.sheetBox()};
    machine.graphics.path = {};
}

void clipToPath(Machine& machine, const Command& command) {
    GraphicsState& graphics = machine.graphics;
    Clip& clip = graphics.clip;
    const bool exterior = command[Attribute::ClipRegion].whole() == 1;
    if (exterior && !graphics.clipsEvenOdd)
        machine.fail("ClipModeMismatch", "A clip to the exterior needs the ClipMode eEvenOdd.");
    if (const Value* box = command.op == Op::SetClipRectangle ? command.find(Attribute::BoundingBox) : nullptr) {
        graphics.path = {};
        graphics.path.add(graphics.transform(rectangleShape(box->box())));
    }
    // On a LaserJet, an exterior takes the place of the clip even when it is to be intersected with it.
    if (command.op != Op::SetClipIntersect || exterior)
        clip = {machine.state.sheetBox()};
    clip.setAt = machine.offset();
    const Path& path = graphics.path.path();
    if (!exterior)
        clip.window = clip.window.intersected(path.bounds());
    const int depth = clip.path ? clip.path->depth + 1 : 1;
    const bool needsMask = !path.empty() && (exterior || !asRectangle(path));
    if (needsMask && depth > limits::clipDepth)
        machine.recorder.report(ProblemId::LimitExceeded, "The clip is past the limit of {} paths.", limits::clipDepth);
    else if (needsMask)
        clip.path = std::make_shared<const ClipPath>(ClipPath{clip.path, path, graphics.clipsEvenOdd, exterior, depth});
    graphics.path = {};
}

/// Of a nest of clips this is the innermost path. What is painted of it still lies within the others.
void pathToClip(Machine& machine, const Command& /*command*/) {
    const Clip& clip = machine.graphics.clip;
    CurrentPath& path = machine.graphics.path;
    path = {};
    if (clip.window.empty() || (clip.path && !machine.admitWork(clip.path->path.points.size() * sizeof(Point))))
        return;
    if (clip.path)
        path.add(clip.path->path);
    if (!clip.path || clip.path->exterior)
        path.add(rectangleShape(clip.window));
}

bool encloses(const Box& outer, const Box& inner) {
    return inner.empty() || inner.intersected(outer) == inner;
}

} // namespace

std::uint32_t Machine::maskFor(const std::shared_ptr<const ClipPath>& path) {
    if (!path)
        return none;
    if (const auto known = work.masks.find(path); known != work.masks.end())
        return known->second;
    const std::uint32_t parent = maskFor(path->outer);
    const auto first = static_cast<std::uint32_t>(page()->marks.size());
    recorder.addMark({.shape = PathShape{.path = path->path.flattened(curveTolerance),
                                         .evenOdd = path->evenOdd,
                                         .gridCentred = true,
                                         .window = state.sheetBox()},
                      .definesClip = true},
                     state.sheetBox());
    page()->clips.push_back({parent, first, static_cast<std::uint32_t>(page()->marks.size()), path->exterior});
    return work.masks[path] = static_cast<std::uint32_t>(page()->clips.size() - 1);
}

void Machine::addMark(Shape shape, const Paint& paint) {
    Clip& clip = graphics.clip;
    const Box bounds = boundsOf(shape);
    const bool shows = !bounds.intersected(clip.window).empty();
    std::shared_ptr<const ClipPath> path = shows ? clip.path : nullptr;
    // Other shapes are cut to the window themselves, but text has to go through a mask of it.
    if (shows && std::holds_alternative<TextShape>(shape) && clip.window != state.sheetBox() &&
        !encloses(clip.window, bounds)) {
        if (!work.windowPath || work.windowPath->outer != path || work.windowPath->path.bounds() != clip.window)
            work.windowPath = std::make_shared<const ClipPath>(ClipPath{path, rectangleShape(clip.window)});
        path = work.windowPath;
    }
    if (auto* rule = std::get_if<RuleShape>(&shape); rule != nullptr && shows)
        rule->box = rule->box.intersected(clip.window);
    const std::uint32_t mask = maskFor(path);
    recorder.addMark({.shape = std::move(shape), .paint = paint, .clip = mask}, clip.window);
}

Bindings clipBindings() {
    return {{Op::SetClipMode, clipMode},        {Op::SetClipToPage, clipToPage},    {Op::SetClipReplace, clipToPath},
            {Op::SetClipIntersect, clipToPath}, {Op::SetClipRectangle, clipToPath}, {Op::SetPathToClip, pathToClip}};
}

} // namespace pcl::xl
