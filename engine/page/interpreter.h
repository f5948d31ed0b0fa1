#pragma once

#include "engine/base/shared.h"
#include "engine/font/font.h"
#include "engine/input/source.h"
#include "engine/page/device.h"
#include "engine/page/snapshot.h"

namespace pcl {

class PageRecorder;
class PrintLanguage;

/// What an interpreter works with. All of it outlives the interpreter.
struct PrintContext {
    const Source& source;
    const Device& device;
    PageRecorder& recorder;
    /// Finds the language that reads a format, or null. This is how one language hands bytes to another.
    const PrintLanguage* (*languageFor)(Language format, Bytes start);
};

/// Where a stretch of one language begins. It ends at the next UEL, or with the job.
struct Stretch {
    Offset offset = 0;
    Language format = Language::Pcl;
};

/// Some bytes of one language inside a page of another, which is their host.
struct Visit {
    Offset begin = 0;
    Offset end = 0;
    Sheet sheet;
    std::optional<Point> cursor; ///< The host's, on the sheet.
    bool first = false;          ///< The guest has not been used before.
    bool continues = false;      ///< Nothing of the host's has come since the last visit.
    bool mayEject = false;
};

/// The part of a printer that speaks one language.
///
/// It runs in the same way whether the job is being indexed, a page decoded or the state at a step looked for. The
/// only difference is whether the recorder has a page to take marks, rows and problems, so the state must change
/// alike with and without one. That is why stepping, rendering and checking cannot disagree.
///
/// It lives through the whole job, as permanent fonts do, and is told of the UELs and the PJL between its stretches.
class Interpreter {
public:
    virtual ~Interpreter() = default;

    /// Takes its defaults from the ticket. It is told between stretches only.
    virtual void follow(const Shared<JobTicket>& ticket) = 0;
    /// Takes over the paper path from another language, which has used the sheets before this one.
    virtual void takeOver(int sheet) = 0;
    virtual void enter(const Stretch& stretch) = 0;
    /// Runs the next command, with any that it calls, and returns where the one after it starts. It is never asked
    /// at a UEL or at the end of the job.
    virtual Offset advance() = 0;
    /// Acts on a UEL, which is the recorder's current step.
    virtual void leave() = 0;
    /// Prints what is left when the job ends.
    virtual void finish() = 0;
    /// Prints the page as it stands, because it has reached a limit.
    virtual void ejectPage() = 0;

    /// Whether the page in the printer has anything yet. A command that ejects one page may draw on the next.
    virtual bool pageBegun() const = 0;
    /// Whether a snapshot taken now could be resumed, and is small. After a command that ejected, it must be so.
    virtual bool resumable() const = 0;
    virtual SnapshotPtr snapshot() const = 0;

    // For a language that can be a guest. `visit` takes the place of `enter`.
    virtual void visit(const Visit& /*visit*/) {}
    /// Finishes what it is drawing, so that the host can go on.
    virtual void endVisit() {}
    /// The font that text would be printed in.
    virtual std::optional<Font> selectedFont() const { return std::nullopt; }
};

} // namespace pcl
