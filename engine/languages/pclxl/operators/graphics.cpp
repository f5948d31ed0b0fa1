#include "engine/languages/pclxl/operators/families.h"

// The stack of graphics states, the page's transform, and the shape of the pen.
namespace pcl::xl {
namespace {

/// The path is copied when it next grows, which counts as work.
void pushGraphics(Machine& machine, const Command& /*command*/) {
    if (machine.state.stack.size() >= limits::graphicsStates)
        machine.fail("MaxGSLevelsExceeded", "PushGS is past the limit of {} levels. Some PopGS must be missing.",
                     limits::graphicsStates);
    else if (machine.admitWork(machine.graphics.path.path().points.size() * sizeof(Point)))
        machine.state.stack.push_back(machine.graphics);
}

/// The reference forbids it on an empty stack, but printers let it pass.
void popGraphics(Machine& machine, const Command& /*command*/) {
    if (machine.state.stack.empty()) {
        machine.recorder.setOutcome(Step::Outcome::Ignored);
        return;
    }
    machine.graphics = std::move(machine.state.stack.back());
    machine.state.stack.pop_back();
}

void defaultGraphics(Machine& machine, const Command& /*command*/) {
    GraphicsState& graphics = machine.graphics;
    graphics = {.transform = machine.state.pageTransform(),
                .clip = {machine.state.sheetBox()},
                .lettering = {.font = graphics.lettering.font, .size = graphics.lettering.size},
                .patterns = graphics.patterns};
}

/// Transforms add up, and must not be let grow until their numbers overflow.
void transformBy(Machine& machine, const Affine& change) {
    constexpr double farthest = 1e12;
    const Affine next = machine.graphics.transform.after(change);
    if (lengthOf(next.xAxis) + lengthOf(next.yAxis) < farthest / 1e4 && lengthOf(next.origin) < farthest)
        machine.graphics.transform = next;
    else
        machine.recorder.report(ProblemId::LimitExceeded,
                                "The page's scale or origin is past the limit of its numbers.");
}

void defaultTransform(Machine& machine, const Command& /*command*/) {
    machine.graphics.transform = machine.state.pageTransform();
}

void pageOrigin(Machine& machine, const Command& command) {
    transformBy(machine, {command[Attribute::PageOrigin].point()});
}

void pageRotation(Machine& machine, const Command& command) {
    transformBy(machine, Affine::rotation(-command[Attribute::PageAngle][0]));
}

void pageScale(Machine& machine, const Command& command) {
    const Value* units = command.find(Attribute::UnitsPerMeasure);
    const bool byUnits = units != nullptr && command.has(Attribute::Measure);
    if (!byUnits && !command.has(Attribute::PageScale)) {
        machine.fail("MissingAttribute", "SetPageScale needs PageScale, or Measure with UnitsPerMeasure.");
        return;
    }
    const Point given = byUnits ? units->point() : command[Attribute::PageScale].point();
    if (std::min(given.x, given.y) < (byUnits ? 1e-3 : 0) || std::max(given.x, given.y) > UINT16_MAX) {
        machine.fail("IllegalAttributeValue", "The page cannot be scaled by {}, {}.", given.x, given.y);
        return;
    }
    const double measure = lengthOfMeasure(command.wholeOr(Attribute::Measure, 0));
    const Point unit = machine.state.session.unit;
    transformBy(machine,
                Affine::scaling(byUnits ? Point{measure / given.x / unit.x, measure / given.y / unit.y} : given));
}

void fillMode(Machine& machine, const Command& command) {
    machine.graphics.fillsEvenOdd = command[Attribute::FillMode].whole() == 1;
}

void penWidth(Machine& machine, const Command& command) {
    machine.graphics.penStyle.width = command[Attribute::PenWidth][0];
}

void lineCap(Machine& machine, const Command& command) {
    machine.graphics.penStyle.cap = static_cast<Stroke::End>(command[Attribute::LineCapStyle].whole());
}

void lineJoin(Machine& machine, const Command& command) {
    machine.graphics.penStyle.join = static_cast<PenStyle::Join>(command[Attribute::LineJoinStyle].whole());
}

/// Printers take 0 for the default.
void mitreLimit(Machine& machine, const Command& command) {
    const double limit = command[Attribute::MiterLength][0];
    machine.graphics.penStyle.mitreLimit = limit == 0 ? PenStyle{}.mitreLimit : limit;
}

void lineDash(Machine& machine, const Command& command) {
    constexpr std::size_t mostLengths = 20;
    const Value* lengths = command.find(Attribute::LineDashStyle);
    PenStyle& style = machine.graphics.penStyle;
    style.dashes = {};
    if (command.has(Attribute::SolidLine)) {
        if (command.valueCount > 1)
            machine.fail("IllegalAttributeCombination", "SetLineDash has SolidLine beside dashes.");
    } else if (lengths == nullptr) {
        machine.fail("MissingAttribute", "SetLineDash needs LineDashStyle or SolidLine.");
    } else if (lengths->count == 0 || lengths->count > mostLengths) {
        machine.fail("IllegalArraySize", "LineDashStyle has {} lengths, and must have 1 to {}.", lengths->count,
                     mostLengths);
    } else {
        // An odd list is run through twice, so that its dashes become its gaps.
        std::vector<double> dashes(lengths->count * (1 + lengths->count % 2));
        double gaps = 0;
        for (std::size_t index = 0; index < dashes.size(); ++index) {
            dashes[index] = std::abs((*lengths)[index % lengths->count]);
            gaps += index % 2 == 1 ? dashes[index] : 0;
        }
        if (gaps > 0)
            style.dashes = Shared(std::move(dashes));
        style.dashOffset = command.wholeOr(Attribute::DashOffset, 0);
    }
}

/// Greys are drawn as greys, so a dither matrix is only measured.
void halftoneMethod(Machine& machine, const Command& command) {
    if (const Value* size = command.find(Attribute::DitherMatrixSize))
        machine.takeData(command, static_cast<std::size_t>(size->whole(0) + 3) / 4 * 4 * size->whole(1));
    machine.recorder.report(ProblemId::NotActedOn, "SetHalftoneMethod is listed and skipped.");
}

} // namespace

Bindings graphicsBindings() {
    return {{Op::PushGS, pushGraphics},          {Op::PopGS, popGraphics},
            {Op::SetDefaultGS, defaultGraphics}, {Op::SetPageDefaultCTM, defaultTransform},
            {Op::SetPageOrigin, pageOrigin},     {Op::SetPageRotation, pageRotation},
            {Op::SetPageScale, pageScale},       {Op::SetFillMode, fillMode},
            {Op::SetPenWidth, penWidth},         {Op::SetLineCap, lineCap},
            {Op::SetLineJoin, lineJoin},         {Op::SetMiterLimit, mitreLimit},
            {Op::SetLineDash, lineDash},         {Op::SetHalftoneMethod, halftoneMethod}};
}

} // namespace pcl::xl
