#pragma once

#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"
#include "engine/languages/pcl5/syntax/command.h"

namespace pcl::pcl5 {

/// Cuts PCL, and the HP-GL/2 in it, into commands. A copy carries on from the same place, so it is part of a page's
/// checkpoint.
class Lexer {
public:
    enum class Mode : std::uint8_t { Pcl, Hpgl, DisplayFunctions };

    Lexer() = default;
    /// With `oldMeanings`, sequences that were reassigned are always the obsolete commands.
    explicit Lexer(Bytes job, Offset at = 0, Mode mode = Mode::Pcl, bool oldMeanings = false)
        : job_(job), at_(at), mode_(mode), oldMeanings_(oldMeanings) {}

    /// For a language that PJL has entered: a reset then returns to it, and not to PCL.
    void keepModeOverResets() { home_ = mode_; }

    bool done() const { return at_ >= job_.size(); }
    Offset position() const { return at_; }

    /// The next command, which holds at least one byte. Not to be called when `done()`.
    Command next();

private:
    Bytes rest() const { return job_.subspan(at_); }
    Command plain(Op op, std::size_t length) const;
    Command cutGeneral();
    Command cut();
    Command cutPcl();
    Command cutHpgl();
    Command cutDisplayed();
    Command cutEscape();
    Command cutPart(std::size_t start);
    void cutLabel(Command& command, std::size_t opening) const;
    void takeData(Command& command) const;
    Op resolveReassigned(const Command& command) const;
    void followModeChange(const Command& command);

    Bytes job_;
    Offset at_ = 0;
    Mode mode_ = Mode::Pcl;
    Mode home_ = Mode::Pcl;
    bool oldMeanings_ = false;
    bool afterRequest_ = false; ///< On a serial line, a DC1 follows to trigger the reply.
    bool inSequence_ = false;
    bool sequenceIsObsolete_ = false;
    std::uint8_t prefix_ = 0;
    std::uint8_t group_ = 0;
    HpglScanner hpgl_;
};

} // namespace pcl::pcl5
