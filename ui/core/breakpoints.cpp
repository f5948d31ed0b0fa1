#include "ui/core/breakpoints.h"

#include "engine/page/words.h"
#include "ui/core/words.h"

namespace pcl::ui {

Breakpoints::Breakpoints(const Document& document) : document_(document) {
    connect(&document, &Document::bytesMoved, this, &Breakpoints::followEdit);
    connect(&document, &Document::jobChanged, this, [this](bool sameWork) {
        if (!sameWork)
            clear();
    });
}

void Breakpoints::toggle(const Step& step) {
    if (commands_.erase(step.offset) == 0)
        commands_[step.offset] = toQt(sequenceText(step, document_.job()->bytes()));
    anyInMacro_ = anyInMacro_ || step.depth > 0 || step.outcome == Step::Outcome::Stored;
    Q_EMIT changed();
}

void Breakpoints::remove(Offset offset) {
    commands_.erase(offset);
    Q_EMIT changed();
}

void Breakpoints::setCondition(const QString& text) {
    condition_ = text.trimmed().isEmpty() ? Filter() : Filter(text.toStdString());
    conditionText_ = text.trimmed();
    Q_EMIT changed();
}

void Breakpoints::clear() {
    commands_.clear();
    anyInMacro_ = false;
    setCondition({});
}

void Breakpoints::followEdit(Offset offset, std::uint64_t removed, std::uint64_t added) {
    std::map<Offset, QString> moved;
    for (const auto& [at, sequence] : commands_) {
        if (at >= offset + removed)
            moved[at - removed + added] = sequence;
        else if (at < offset + added)
            moved[at] = sequence;
    }
    commands_ = std::move(moved);
    Q_EMIT changed();
}

StepTest Breakpoints::stepTest() const {
    return [commands = commands_, condition = condition_](const Page& page, StepIndex step) {
        return commands.contains(page.steps[step].offset) || (!condition.empty() && condition.matches(page, step));
    };
}

PageTest Breakpoints::pageTest() const {
    return [commands = commands_, anywhere = anyInMacro_ || !condition_.empty()](const PageEntry& entry) {
        return anywhere || commands.lower_bound(entry.begin) != commands.lower_bound(entry.end);
    };
}

} // namespace pcl::ui
