#pragma once

#include "ui/core/session.h"

namespace pcl::ui {

/// Moves the session by more than a step: to a breakpoint, a match or a problem, or onwards by itself.
class Runner : public QObject {
    Q_OBJECT

public:
    explicit Runner(Session& session);

    bool hasBreakpoint(Offset offset) const { return breakpoints_.contains(offset); }
    /// The commands' sequences, by their offsets.
    const std::map<Offset, QString>& breakpoints() const { return breakpoints_; }
    void toggleBreakpoint(const Step& step);
    void removeBreakpoint(Offset offset);
    /// Running also stops wherever this holds. Throws Failure when the text is not a filter.
    void setCondition(const QString& text);
    const QString& condition() const { return conditionText_; }
    void clearBreakpoints();

    /// To the next breakpoint, or else to the job's end.
    void run(Direction direction);
    /// To a moment of the current page, unless a breakpoint lies on the way.
    void runTo(Moment moment);
    /// To the next command that passes the session's filter.
    void goToMatch(Direction direction);
    /// To the next error or warning; to the next note if the job has neither.
    void goToProblem(Direction direction);
    void goToProblem(const Problem& problem);

    bool isPlaying() const { return player_.isActive(); }
    void setPlaying(bool playing);

Q_SIGNALS:
    void breakpointsChanged();
    void playingChanged(bool playing);
    void problemReached(const pcl::Problem& problem);

private:
    using StepTest = std::function<bool(const Page&, StepIndex)>;
    using PageTest = std::function<bool(const PageEntry&)>;

    void search(Direction direction, const PageTest& worthDecoding, const StepTest& stops,
                const std::function<void()>& otherwise);
    StepTest breakpointTest() const;
    void moveBreakpoints(Offset offset, std::uint64_t removed, std::uint64_t added);
    void playOn();

    Session& session_;
    std::map<Offset, QString> breakpoints_;
    bool breaksInMacros_ = false; ///< Then a page may stop at a breakpoint that lies outside its own bytes.
    Filter condition_;
    QString conditionText_;
    std::optional<std::pair<Offset, ProblemId>> lastProblem_; ///< Until the user moves away from it.
    Problem reached_;
    QTimer player_;
    Worker worker_{this};
};

} // namespace pcl::ui
