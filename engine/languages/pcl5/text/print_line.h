#pragma once

#include "engine/languages/pcl5/printer/state.h"
#include "engine/page/page.h"

namespace pcl::pcl5 {

/// The marks of the line that is being printed. Only its end tells where centred text and floating underlines
/// belong, so they are drawn at once and moved then. It bears on the marks alone, never on the state.
class PrintLine {
public:
    /// The page's last mark is text from `left` to `right`.
    void addText(Page& page, const State& state, double left, double right, double underlineDepth);
    /// The page's last mark is an underline; if it floats, it was drawn for the given depth.
    void addUnderline(Page& page, const State& state, std::optional<double> floatingDepth);
    /// Some of the line is cut off at the margin, so it is too wide to be moved.
    void overflow() { right_ = HUGE_VAL; }
    /// A space that justification may stretch.
    void addSpace(double x);

    /// Whether a move to this height leaves the line. Half a line up or down, as for a superscript, does not.
    bool leftBy(double y, double vmi) const { return !pieces_.empty() && std::abs(y - baseline_) > vmi * 0.51; }
    /// `page` is that of the marks. It is null only when there are none.
    void finish(Page* page);

private:
    struct Piece {
        std::size_t mark = 0;
        std::optional<double> floatingDepth;
    };

    void add(Page& page, const State& state, std::optional<double> floatingDepth);
    double shiftAt(double x) const;
    void move(Mark& mark, double down) const;

    std::vector<Piece> pieces_;
    std::vector<double> spaces_;
    Frame frame_;
    double baseline_ = 0;
    double left_ = HUGE_VAL;
    double right_ = -HUGE_VAL;
    double leftMargin_ = 0;
    double rightMargin_ = 0;
    double underlineDepth_ = 0;
    Alignment alignment_ = Alignment::None;
};

} // namespace pcl::pcl5
