#include "engine/languages/pcl5/hpgl/labels/label.h"

#include "engine/languages/pcl5/hpgl/labels/lettering.h"

#include <utility>

namespace pcl::pcl5::hpgl {
namespace {

constexpr std::uint32_t shiftOut = 0x0E;
constexpr std::uint32_t shiftIn = 0x0F;
constexpr int tabColumns = 8;

/// How characters and lines follow each other, along and across the baseline.
struct Cells {
    Cells(const LabelSettings& labels, const Lettering& font)
        : settings(labels), lettering(font), path(turned({1, 0}, labels.path)), vertical(labels.path % 2 == 1) {}

    const LabelSettings& settings;
    const Lettering& lettering;
    Point path;
    bool vertical;

    Point advance(double width) const {
        const double cell = vertical ? lettering.verticalCell().y : lettering.space();
        return path * ((vertical ? cell : width) + cell * settings.extraSpace.x);
    }
    Point lineFeed() const {
        const double line = vertical ? lettering.verticalCell().x : lettering.lineHeight();
        return turned(path, settings.reversedLineFeed ? -1 : 1) * (line * (1 + settings.extraSpace.y));
    }
};

/// Lays out a label line by line, since the label origin places each line by its own length.
class LabelWriter {
public:
    explicit LabelWriter(Plot& plot) : plot_(plot), pen_(plot.plotter.pen), settings_(plot.plotter.labels) {}

    void write(std::uint32_t code) {
        if (code >= ' ' || settings_.printsControls)
            print(code);
        else
            control(code);
    }

    void finishLine() {
        const Placing placing = placeLine();
        for (std::size_t font = 0; font < letters_.size(); ++font) {
            for (Letter& letter : letters_[font])
                letter.origin = pen_.position + letter.origin + placing.offset;
            if (fonts_[font])
                fonts_[font]->draw(std::exchange(letters_[font], {}), Lettering::Use::Label);
        }
        pen_.position = withinRange(pen_.position + fed_ + (placing.movesPen ? travelled_ : Point{}));
        travelled_ = fed_ = {};
        widest_ = 0;
    }

private:
    struct Placing {
        Point offset;
        bool movesPen = true;
    };

    const Lettering& lettering() {
        std::optional<Lettering>& font = fonts_[settings_.alternate ? 1 : 0];
        return font ? *font : font.emplace(plot_);
    }
    Cells cells() { return {settings_, lettering()}; }

    void print(std::uint32_t code) {
        Letter letter = lettering().letter(code);
        lastStep_ = lettering().toPlot(cells().advance(letter.width));
        letter.advance = lengthOf(cells().advance(letter.width));
        // Going left or down, a character's origin is at the far end of its cell.
        const bool backwards = settings_.path == 1 || settings_.path == 2;
        letter.origin = travelled_ + fed_ + (backwards ? *lastStep_ : Point{});
        travelled_ = travelled_ + *lastStep_;
        widest_ = std::max(widest_, letter.width);
        if (letter.blank())
            return;
        if (plot_.machine.page() != nullptr && letters_[settings_.alternate ? 1 : 0].size() < mostLettersALine)
            letters_[settings_.alternate ? 1 : 0].push_back(letter);
        plot_.machine.touchPage();
    }

    void control(std::uint32_t code) {
        const Point space = lettering().toPlot(cells().advance(lettering().space()));
        const Point feed = lettering().toPlot(cells().lineFeed());
        if (code == '\r') {
            finishLine();
            pen_.position = pen_.carriageReturn;
        } else if (code == '\n' || code == '\v') {
            fed_ = fed_ + feed * (code == '\n' ? 1 : -1);
            pen_.carriageReturn = withinRange(pen_.carriageReturn + feed * (code == '\n' ? 1 : -1));
        } else if (code == '\b') {
            travelled_ = travelled_ - lastStep_.value_or(space);
        } else if (code == '\t' && dot(space, space) > 0) {
            const double column =
                dot(pen_.position + travelled_ + fed_ - pen_.carriageReturn, space) / dot(space, space);
            travelled_ = travelled_ + space * ((std::floor(column / tabColumns + 1e-6) + 1) * tabColumns - column);
        } else if (code == shiftOut || code == shiftIn) {
            settings_.alternate = code == shiftOut;
        }
    }

    /// What label origins take as the height of a vertical label: the way from its first baseline to its last, cut down
    /// as a line is to its capitals. GhostPCL places them so.
    double columnHeight(double run) {
        constexpr double linePerCapital = 1.6;
        const double baselines = run - lettering().verticalCell().y;
        return baselines > 0 ? baselines / linePerCapital : lettering().capHeight();
    }

    /// Origins 1 to 9 name a corner, a side or the middle of the line's box; 11 to 19 stand off from it.
    Placing placeLine() {
        const Lettering& font = lettering();
        const Cells layout = cells();
        const int position = settings_.origin % 10 - 1;
        const int column = position / 3;
        const Point share{column / 2.0, position % 3 / 2.0};
        const Point run = font.fromPlot(travelled_);
        const Point size = layout.vertical ? Point{widest_, columnHeight(run.y * layout.path.y)}
                                           : Point{run.x * layout.path.x, font.capHeight()};
        Point offset{-size.x * share.x, -size.y * share.y};
        if (layout.path.x + layout.path.y < 0)
            offset = offset - run;
        const bool movesPen = std::abs(dot(offset, layout.path)) < 1e-6;
        if (settings_.origin / 10 == 1)
            offset = offset + Point{0.5 - share.x, 0.5 - share.y} * (font.pointSize() / 2);
        return {font.toPlot(offset), movesPen};
    }

    /// Far more than fit on a sheet.
    static constexpr std::size_t mostLettersALine = 100'000;

    double widest_ = 0; ///< Of the line's characters.
    Plot& plot_;
    Pen& pen_;
    LabelSettings& settings_;
    std::array<std::optional<Lettering>, 2> fonts_;
    std::array<std::vector<Letter>, 2> letters_;
    Point travelled_; ///< Along the path, since the line began.
    Point fed_;
    std::optional<Point> lastStep_;
};

} // namespace

void drawLabel(Plot& plot, Bytes text) {
    const LabelSettings& settings = plot.plotter.labels;
    LabelWriter writer(plot);
    for (std::size_t at = 0; at < text.size(); at += settings.syntax.characterBytes())
        writer.write(settings.syntax.twoByte ? readU16(text, at)
                                             : text[at] + (text[at] < ' ' ? 0 : settings.row * 256));
    writer.finishLine();
}

void moveByCells(Plot& plot, double spaces, double lines) {
    const Lettering lettering(plot);
    const Cells cells(plot.plotter.labels, lettering);
    const Point feed = lettering.toPlot(cells.lineFeed()) * -lines;
    Pen& pen = plot.plotter.pen;
    pen.position = withinRange(pen.position + lettering.toPlot(cells.advance(lettering.space())) * spaces + feed);
    pen.carriageReturn = withinRange(pen.carriageReturn + feed);
}

void drawSymbols(const Plot& plot, const Points& points) {
    if (points.empty())
        return;
    const Lettering lettering(plot);
    const Letter symbol = lettering.letter(plot.plotter.symbol);
    const Point middle = lettering.toPlot({symbol.width / (symbol.outline ? 2 : 3), lettering.capHeight() / 2});
    std::vector<Letter> letters(points.size(), symbol);
    for (std::size_t index = 0; index < points.size(); ++index)
        letters[index].origin = points[index] - middle;
    lettering.draw(letters, Lettering::Use::Symbols);
}

} // namespace pcl::pcl5::hpgl
