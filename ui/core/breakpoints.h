#pragma once

#include "engine/analyse/navigation/filter.h"
#include "ui/core/document.h"

namespace pcl::ui {

// Tests own all that they use, so they can go to another thread.
using StepTest = std::function<bool(const Page&, StepIndex)>;
using PageTest = std::function<bool(const PageEntry&)>;

/// The commands at which running stops, and the condition on which it stops anywhere. They follow edits of the job.
class Breakpoints : public QObject {
    Q_OBJECT

public:
    explicit Breakpoints(const Document& document);

    /// The commands' sequences, by their offsets.
    const std::map<Offset, QString>& commands() const { return commands_; }
    void toggle(const Step& step);
    void remove(Offset offset);
    const QString& condition() const { return conditionText_; }
    /// Throws Failure when the text is not a filter.
    void setCondition(const QString& text);
    void clear();

    /// Whether running stops at a step.
    StepTest stepTest() const;
    /// Whether it may stop anywhere on a page.
    PageTest pageTest() const;

Q_SIGNALS:
    void changed();

private:
    void followEdit(Offset offset, std::uint64_t removed, std::uint64_t added);

    const Document& document_;
    std::map<Offset, QString> commands_;
    bool anyInMacro_ = false; ///< Then a page may stop at a command that lies outside its own bytes.
    Filter condition_;
    QString conditionText_;
};

} // namespace pcl::ui
