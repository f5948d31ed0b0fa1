#pragma once

#include "engine/languages/pjl/framing.h"
#include "engine/page/recorder.h"

namespace pcl {

/// Where a printer stands between two commands. It is all that is needed to go on from there.
struct Checkpoint {
    /// What a language remembered when it was last in charge.
    struct Memory {
        const PrintLanguage* language = nullptr;
        SnapshotPtr state;
    };

    pjl::Framing framing;
    Offset position = 0;
    PageRecorder::Count count;
    bool inStretch = false; ///< The language in charge is reading; otherwise PJL is.
    Memory inCharge;
    std::vector<Memory> resting;
};

/// A whole printer. PJL cuts the job into stretches, and each goes to the interpreter of its language.
///
/// One interpreter is always in charge, also while PJL is read: the last that ran, or at first that of the job's main
/// language. It hears of each UEL and each change to the ticket, and its state is the one that is shown.
class Printer {
public:
    /// A printer that has just been switched on. `language` is null for a job that none reads.
    Printer(const Source& source, const Device& device, const PrintLanguage* language);
    Printer(const Source& source, const Device& device, const Checkpoint& checkpoint);
    Printer(const Printer&) = delete;
    Printer& operator=(const Printer&) = delete;

    PageRecorder& recorder() { return recorder_; }
    const Interpreter& interpreter() const { return *interpreter_; }
    Offset position() const { return place_.position; }
    bool done() const { return position() >= job_.size(); }
    Checkpoint checkpoint() const;

    /// Runs the next command of the job, and after the last one, prints what is left.
    void advance();

private:
    void runBetweenLanguages();
    void runFramingStep(const Step& step);
    void putInCharge(const PrintLanguage& language);

    Bytes job_;
    Checkpoint place_; ///< Up to date but for the recorder's count and the state of the language in charge.
    PageRecorder recorder_;
    PrintContext context_;
    std::unique_ptr<Interpreter> interpreter_;
};

} // namespace pcl
