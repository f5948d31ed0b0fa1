#include "engine/languages/pcl5/hpgl/sheets/plot_extent.h"

#include "engine/languages/pcl5/hpgl/plotter.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

namespace pcl::pcl5::hpgl {
namespace {

/// A plotter that only follows its pen.
class ExtentReader {
public:
    explicit ExtentReader(const Plotter& plotter)
        : pen_(plotter.pen.position), relative_(plotter.relative), scaled_(plotter.scaling.has_value()),
          turned_(plotter.turns % 2 == 1) {}

    /// False at the end of the page.
    bool read(const Command& command, Bytes job) {
        switch (command.op) {
        case Op::Hpgl: return readInstruction(command.bytes(job));
        case Op::RasterResolution: pixel_ = unitsPerInch / std::max(command.count(), 75); break;
        case Op::SourceWidth: rasterWidth_ = command.count(); break;
        case Op::RasterYOffset: addRows(command.count()); break;
        case Op::TransferRow: addRows(1); break;
        default: break;
        }
        return command.op != Op::Reset && command.op != Op::ExitLanguage;
    }

    PlotExtent extent() const { return extent_; }

private:
    bool readInstruction(Bytes bytes) {
        using enum HpglOp;
        switch (hpglInfo(bytes).op) {
        case PlotSize: extent_ = {}; return false;
        case AdvancePage:
        case AdvanceFullPage:
        case AdvanceHalfPage:
        case FrameAdvance:
        case BeginPlot: return !drew_;
        case Initialize:
            turned_ = down_ = false;
            pen_ = {};
            [[fallthrough]];
        case DefaultValues:
            relative_ = scaled_ = false;
            window_.reset();
            break;
        case Scale: scaled_ = !parseHpgl(bytes, 0).numbers.empty(); break;
        case Rotate:
            turned_ = std::ranges::any_of(parseHpgl(bytes, 0).numbers,
                                          [](const HpglNumber& angle) { return roundToInt(angle.value) % 180 != 0; });
            break;
        case InputWindow: setWindow(pairsOf(bytes)); break;
        case PlotAbsolute:
            relative_ = false;
            moveThrough(bytes);
            break;
        case PlotRelative:
            relative_ = true;
            moveThrough(bytes);
            break;
        case PenUp:
            down_ = false;
            moveThrough(bytes);
            break;
        case PenDown:
            down_ = true;
            moveThrough(bytes);
            break;
        case PolylineEncoded: followPolyline(bytes); break;
        case EdgeRectangle: drawTo(pairsOf(bytes), {}); break;
        case EdgeRelativeRectangle: drawTo(pairsOf(bytes), pen_); break;
        case Circle:
        case EdgeWedge:
        case FillWedge: drawAround(parseHpgl(bytes, 0)); break;
        // A huge filled rectangle is how plots paint their background, so its far corner asks for no room.
        case FillRectangle:
        case FillRelativeRectangle:
        case Label: draw(pen_); break;
        default: break;
        }
        return true;
    }

    std::vector<Point> pairsOf(Bytes bytes) const {
        const std::vector<HpglNumber> numbers = scaled_ ? std::vector<HpglNumber>{} : parseHpgl(bytes, 0).numbers;
        std::vector<Point> pairs;
        for (std::size_t index = 1; index < numbers.size(); index += 2)
            pairs.push_back({numbers[index - 1].value, numbers[index].value});
        return pairs;
    }

    void setWindow(const std::vector<Point>& corners) {
        window_ = corners.size() == 2 ? std::optional(boxBetween(corners[0], corners[1])) : std::nullopt;
    }

    void moveTo(Point to, bool relative, bool down) {
        if (down)
            draw(pen_);
        pen_ = relative ? pen_ + to : to;
        if (down)
            draw(pen_);
    }

    void moveThrough(Bytes bytes) {
        drew_ = drew_ || down_;
        for (const Point to : pairsOf(bytes))
            moveTo(to, relative_, down_);
    }

    void followPolyline(Bytes bytes) {
        for (const PolylineStep& step : parseHpgl(bytes, 0).steps)
            if (step.kind != PolylineStep::Kind::SelectPen)
                moveTo(step.point, !step.absolute, step.kind == PolylineStep::Kind::Draw);
    }

    void drawTo(const std::vector<Point>& corners, Point from) {
        draw(pen_);
        for (const Point corner : corners)
            draw(from + corner);
    }

    void drawAround(const HpglInstruction& figure) {
        const double radius = figure.numbers.empty() ? 0 : figure.numbers.front().value;
        drawTo({{radius, radius}, {-radius, -radius}}, pen_);
    }

    void addRows(int rows) {
        rasterLength_ += rows * pixel_;
        draw({});
        draw(pen_ + Point{rasterLength_, rasterWidth_ * pixel_});
    }

    void draw(Point at) {
        drew_ = true;
        if (scaled_)
            return;
        if (window_)
            at = {std::clamp(at.x, window_->left, window_->right), std::clamp(at.y, window_->top, window_->bottom)};
        const Box box = extent_.box.value_or(boxBetween(at, at));
        extent_ = {Box{std::min(box.left, at.x), std::min(box.top, at.y), std::max(box.right, at.x),
                       std::max(box.bottom, at.y)},
                   turned_};
    }

    PlotExtent extent_;
    std::optional<Box> window_;
    Point pen_;
    double pixel_ = unitsPerInch / 300;
    double rasterLength_ = 0;
    int rasterWidth_ = 0;
    bool relative_;
    bool scaled_;
    bool turned_;
    bool down_ = false;
    bool drew_ = false;
};

} // namespace

PlotExtent extentOfPage(const Machine& machine, const Command* current) {
    ExtentReader reader(*machine.state.plot.plotter);
    bool goesOn = current == nullptr || reader.read(*current, machine.job);
    for (Lexer lexer = machine.lexer; goesOn && !lexer.done();) {
        CancelScope::check();
        goesOn = reader.read(lexer.next(), machine.job);
    }
    return reader.extent();
}

} // namespace pcl::pcl5::hpgl
