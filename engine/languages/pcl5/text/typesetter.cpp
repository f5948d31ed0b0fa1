#include "engine/languages/pcl5/text/typesetter.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/text/control_codes.h"
#include "engine/languages/pcl5/text/font_selection.h"
#include "engine/languages/pcl5/text/underline.h"

#include <utility>

namespace pcl::pcl5 {
namespace {

/// Sums of fractional widths must not tip a character over the margin that it touches.
constexpr double marginSlack = 0.01;

} // namespace

Typesetter::Typesetter(Machine& machine, Point magnification)
    : machine_(machine), state_(machine.state), magnification_(magnification), slot_(state_.text.active) {
    begin();
}

void Typesetter::begin() {
    font_ = &fontOf(state_, slot_);
    range_ = font_->face->codeRange(*font_->symbolSet);
    proportional_ = font_->proportional();
    emWidth_ = font_->em * magnification_.x * (state_.text.slots[slot_].doubleWide ? 2 : 1);
    hmi_ = hmiOf(state_, slot_) * magnification_.x;
    x_ = state_.cursor.position.x;
    // Text that was placed beyond the right margin may run to the edge of the logical page.
    limit_ = x_ <= state_.layout.rightMargin ? state_.layout.rightMargin : state_.logicalSize().x;
}

void Typesetter::useFont(std::size_t slot) {
    if (slot == slot_)
        return;
    finish();
    slot_ = slot;
    begin();
}

std::optional<Character> Typesetter::characterOf(std::uint32_t code) const {
    return state_.text.slots[slot_].blank ? std::nullopt : font_->face->character(code, *font_->symbolSet);
}

double Typesetter::advanceOf(std::uint32_t code, const std::optional<Character>& character) const {
    // A downloaded font may give its space a width, or any shape.
    if (!proportional_ || !character || (code == ' ' && !font_->id))
        return hmi_;
    return roundedToUnit(state_.layout, character->advance * emWidth_);
}

double Typesetter::widthOf(std::string_view text) const {
    double width = 0;
    for (const std::uint8_t code : asBytes(text))
        width += advanceOf(code, characterOf(code));
    return width;
}

/// Wraps the line if it must. False when the character is lost at the margin.
bool Typesetter::makeRoom(double advance) {
    if (state_.text.wraps && x_ + advance > limit_ + marginSlack && x_ > state_.layout.leftMargin) {
        finish();
        startNewLine(machine_);
        begin();
    }
    return x_ < limit_ - marginSlack;
}

void Typesetter::put(std::uint32_t code) {
    const std::optional<Character> character = characterOf(code);
    const double advance = advanceOf(code, character);
    TextState& text = state_.text;
    if (std::exchange(text.overstrikes, false) && proportional_) {
        place(code, character, x_ + (text.lastAdvance - advance) / 2, advance);
        x_ = std::min(x_ + text.lastAdvance, limit_);
    } else if (makeRoom(advance)) {
        place(code, character, x_, advance);
        x_ = std::min(x_ + advance, limit_);
        text.lastAdvance = advance;
    } else if (constexpr std::size_t mostKept = 60; lost_.size() < mostKept && (cutOff() || code != ' ')) {
        lost_ += code < 0x7F ? static_cast<char>(code) : '?';
    }
}

/// A rule of dashes is often made too long on purpose, so only letters and digits make the loss a problem.
void Typesetter::reportLoss() {
    const bool atMargin = limit_ < state_.logicalSize().x - marginSlack;
    const std::string setting = atMargin ? "Page: Right margin" : "Page: Orientation";
    const auto words = [&] {
        return fmt::format("\"{}\" is cut off at the right margin, {}{:.2f} inches along the line. The font is {}.",
                           printable(asBytes(lost_)), atMargin ? "" : "which is the edge of the logical page, ",
                           limit_ / inch, font_->description());
    };
    const Step& step = machine_.recorder.current();
    if (std::ranges::any_of(lost_, [](char lost) { return std::isalnum(lost) != 0; }))
        machine_.page()->addProblem(ProblemId::TextCutOff, step.offset, step.length, words).setting = setting;
    machine_.recorder.note([&] {
        const double y = state_.cursor.position.y;
        const Box place{limit_ - inch / 2, y - font_->em, limit_ + 20 * inch, y + font_->em / 4};
        return Reason{Topic::Missing, words(), none, setting, state_.logicalFrame().toSheet(place)};
    });
}

void Typesetter::putText(Bytes text) {
    // Indexing needs only the cursor, once it knows that the page has ink.
    const bool onlyMoves = machine_.page() == nullptr && state_.progress.marked && !state_.cursor.floating &&
                           !proportional_ && !state_.text.wraps && !state_.text.overstrikes;
    if (onlyMoves) {
        passOver(text);
        return;
    }
    if (machine_.page() != nullptr)
        glyphs_.reserve(text.size());
    for (const std::uint8_t code : text)
        if (prints(code))
            put(code);
}

void Typesetter::passOver(Bytes text) {
    double x = x_;
    for (const std::uint8_t code : text) {
        if (prints(code) && x < limit_ - marginSlack) {
            x += hmi_;
            state_.text.lastAdvance = hmi_;
        }
    }
    x_ = std::min(x, std::max(limit_, x_));
}

void Typesetter::place(std::uint32_t code, const std::optional<Character>& character, double x, double advance) {
    const bool hasInk = character && (code != ' ' || font_->id);
    if (hasInk && !std::exchange(inked_, true)) {
        machine_.touchPage();
        inkLeft_ = x;
    }
    if (machine_.page() == nullptr)
        return;
    if (character)
        glyphs_.push_back({{x, 0}, character->glyph, character->unicode, advance});
    else if (code > ' ' && !state_.text.slots[slot_].blank && !state_.text.displaysFunctions)
        machine_.report(ProblemId::CharacterMissing, "Code {} is not in the font: {}.", code, font_->description());
    if (hasInk)
        inkRight_ = x + advance;
    if (code == ' ' && state_.legacy.alignment == Alignment::Justified)
        machine_.line.addSpace(x);
}

void Typesetter::finish() {
    if (cutOff() && machine_.page() != nullptr)
        machine_.line.overflow();
    checkFont(machine_, slot_);
    if (std::exchange(inked_, false) && machine_.page() != nullptr) {
        const Frame frame = state_.logicalFrame();
        const double y = state_.cursor.position.y + state_.text.slots[slot_].placement * state_.layout.vmi / 2;
        for (PlacedGlyph& glyph : glyphs_)
            glyph.origin = frame.toSheet(Point{glyph.origin.x, y});
        TextShape shape{
            font_->face,       emWidth_, font_->em * magnification_.y, frame.turns, font_->face->traits().resolution,
            std::move(glyphs_)};
        if (machine_.addMark(std::move(shape), textPaint(state_)))
            machine_.line.addText(*machine_.page(), state_, inkLeft_, inkRight_, font_->underlineDepth());
    }
    if (cutOff() && machine_.page() != nullptr)
        reportLoss();
    glyphs_.clear();
    underlineTo(machine_, x_);
    state_.cursor.position.x = x_;
}

bool mayPrintText(Machine& machine) {
    if (!machine.rasterOnly())
        return true;
    machine.ignore();
    if (machine.page() != nullptr)
        machine.report(ProblemId::TextInRasterDialect, "The text \"{}\" is not printed.",
                       printable(machine.data(machine.command()), 40));
    return false;
}

} // namespace pcl::pcl5
