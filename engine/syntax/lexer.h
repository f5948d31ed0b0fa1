#pragma once

#include "engine/input/language.h"
#include "engine/syntax/command.h"
#include "engine/syntax/hpgl_scanner.h"

namespace pcl {

/// Cuts a job into commands. A copy carries on from the same place, so it is part of a page's checkpoint.
class Lexer {
public:
    Lexer() = default;
    /// With `oldMeanings`, sequences that were reassigned are always the obsolete commands.
    explicit Lexer(Bytes job, Language language = Language::Pcl, bool oldMeanings = false);

    bool done() const { return at_ >= job_.size(); }
    Offset position() const { return at_; }

    /// The next command, which holds at least one byte. Not to be called when `done()`.
    Command next();

private:
    enum class Mode : std::uint8_t { Start, Pjl, Pcl, Hpgl, DisplayFunctions, Foreign };

    Bytes rest() const { return job_.subspan(at_); }
    Command plain(Op op, std::size_t length) const;
    Command cutGeneral();
    Command cut();
    Command cutBetweenLanguages();
    Command cutPcl();
    Command cutHpgl();
    Command cutDisplayed();
    Command cutForeign();
    Command cutEscape();
    Command cutPart(std::size_t start);
    void cutLabel(Command& command, std::size_t opening) const;
    void takeData(Command& command) const;
    Op resolveReassigned(const Command& command) const;
    void enter(Language language);
    void followModeChange(const Command& command);

    Bytes job_;
    Offset at_ = 0;
    Mode mode_ = Mode::Start;
    Language foreign_ = Language::Other;
    bool oldMeanings_ = false;
    bool inSequence_ = false;
    bool sequenceIsObsolete_ = false;
    std::uint8_t prefix_ = 0;
    std::uint8_t group_ = 0;
    HpglScanner hpgl_;
};

} // namespace pcl
