#pragma once

#include "ui/core/breakpoints.h"
#include "ui/core/session.h"

namespace pcl::ui {

/// Moves the session by more than a step: to a breakpoint, a match or a problem, or onwards by itself.
class Runner : public QObject {
    Q_OBJECT

public:
    Runner(Session& session, const Breakpoints& breakpoints);

    /// To the next breakpoint, or else to the job's end.
    void run(Direction direction);
    /// To a moment of the current page, unless a breakpoint lies on the way.
    void runTo(Moment moment);
    /// To the next command that passes the session's filter.
    void goToMatch(Direction direction);
    /// To the command that a printer's error page means by a position.
    void goToPosition(std::uint32_t position);
    /// To the next error or warning; to the next note if the job has neither.
    void goToProblem(Direction direction);
    void goToProblem(const Problem& problem);

    bool isPlaying() const { return player_.isActive(); }
    void setPlaying(bool playing);

Q_SIGNALS:
    void playingChanged(bool playing);
    void problemReached(const pcl::Problem& problem);

private:
    void search(Direction direction, const PageTest& worthDecoding, const StepTest& stops,
                const std::function<void()>& otherwise);
    void playOn();

    Session& session_;
    const Breakpoints& breakpoints_;
    std::optional<std::pair<Offset, ProblemId>> lastProblem_; ///< Until the user moves away from it.
    QTimer player_;
    Worker worker_{this};
};

} // namespace pcl::ui
