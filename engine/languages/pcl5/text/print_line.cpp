#include "engine/languages/pcl5/text/print_line.h"

namespace pcl::pcl5 {

void PrintLine::add(Page& page, const State& state, std::optional<double> floatingDepth) {
    const Frame frame = state.logicalFrame();
    if (frame.turns != frame_.turns && !pieces_.empty())
        finish(&page);
    if (pieces_.empty()) {
        frame_ = frame;
        baseline_ = state.cursor.position.y;
    }
    if (state.legacy.alignment != Alignment::None) {
        alignment_ = state.legacy.alignment;
        leftMargin_ = state.layout.leftMargin;
        rightMargin_ = state.layout.rightMargin;
    }
    pieces_.push_back({page.marks.size() - 1, floatingDepth});
}

void PrintLine::addText(Page& page, const State& state, double left, double right, double underlineDepth) {
    add(page, state, std::nullopt);
    left_ = std::min(left_, left);
    right_ = std::max(right_, right);
    underlineDepth_ = std::max(underlineDepth_, underlineDepth);
}

void PrintLine::addUnderline(Page& page, const State& state, std::optional<double> floatingDepth) {
    add(page, state, floatingDepth);
    underlineDepth_ = std::max(underlineDepth_, floatingDepth.value_or(0));
}

void PrintLine::addSpace(double x) {
    spaces_.push_back(x);
}

double PrintLine::shiftAt(double x) const {
    constexpr double rounding = 0.01;
    if (left_ > right_ || right_ - left_ > rightMargin_ - leftMargin_ + rounding)
        return 0;
    switch (alignment_) {
    case Alignment::FlushRight: return rightMargin_ - right_;
    case Alignment::Centred: return (leftMargin_ + rightMargin_ - left_ - right_) / 2;
    case Alignment::Justified: {
        const auto passed = static_cast<double>(std::ranges::lower_bound(spaces_, x - rounding) - spaces_.begin());
        return passed == 0 ? 0 : std::max(rightMargin_ - right_, 0.0) * passed / static_cast<double>(spaces_.size());
    }
    default: return 0;
    }
}

void PrintLine::move(Mark& mark, double down) const {
    if (auto* text = std::get_if<TextShape>(&mark.shape)) {
        for (PlacedGlyph& glyph : text->glyphs)
            glyph.origin = glyph.origin + turned({shiftAt(frame_.fromSheet(glyph.origin).x), 0}, frame_.turns);
    } else if (auto* rule = std::get_if<RuleShape>(&mark.shape)) {
        const Box box = frame_.fromSheet(rule->box).moved(0, down);
        rule->box =
            frame_.toSheet(Box{box.left + shiftAt(box.left), box.top, box.right + shiftAt(box.right), box.bottom});
    }
    mark.bounds = boundsOf(mark.shape);
}

void PrintLine::finish(Page* page) {
    std::erase_if(spaces_, [this](double x) { return x < left_ || x >= right_; });
    std::ranges::sort(spaces_);
    for (const Piece& piece : pieces_)
        if (alignment_ != Alignment::None || piece.floatingDepth)
            move(page->marks[piece.mark], underlineDepth_ - piece.floatingDepth.value_or(underlineDepth_));
    *this = {};
}

} // namespace pcl::pcl5
