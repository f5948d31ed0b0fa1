#include "ui/panels/state_panel.h"

#include "engine/base/limits.h"
#include "engine/page/words.h"
#include "ui/core/words.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {
namespace {

const Field* fieldNamed(const Fields& fields, const std::string& name) {
    const auto found = std::ranges::find(fields, name, &Field::name);
    return found == fields.end() ? nullptr : &*found;
}

} // namespace

StatePanel::StatePanel(Session& session)
    : Panel(session, tr("State")), state_(new ListView({{tr("Setting"), 26}, {tr("Value")}}, tr("State"))),
      stack_(new ListView({{tr("Call stack")}, {tr("Offset"), 9, true}}, tr("Call stack"))), changes_(plainLabel()),
      origin_(new AnswerView(session, tr("Origin of the state"))) {
    changes_->setObjectName("changes");
    changes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    stack_->setFixedHeight((limits::macroDepth + 1) * lineHeight(fontMetrics()) + 6);
    add(rowOf({changes_}, 0));
    add(splitterOf(Qt::Vertical, state_, 2, origin_, 1), 1);
    setFocusProxy(state_);
    origin_->hide();
    connect(state_, &TreeView::chosen, this, &StatePanel::showOrigin);
    connect(&session.document(), &Document::jobChanged, origin_, &QWidget::hide);
    add(stack_);
    connect(stack_, &TreeView::chosen, this, [this](const QModelIndex& index) {
        this->session().goTo({this->session().page()->number, {callers_[index.row()]}});
    });
    refreshOn(session, &Session::momentChanged);
}

void StatePanel::refresh() {
    showCallStack();
    if (session().step() == nullptr) {
        worker_.cancel();
        showState({}, {});
        return;
    }
    worker_.run(
        [job = session().job(), page = session().page(), step = session().moment().step](const Task&) {
            const SnapshotPtr after = job->stateAt(*page, step);
            const SnapshotPtr before = step > 0           ? job->stateAt(*page, step - 1)
                                       : page->number > 1 ? job->stateAt(page->number - 1, none)
                                                          : after;
            return std::pair(before->fields(), after->fields());
        },
        [this](std::pair<Fields, Fields> states) { showState(states.first, std::move(states.second)); });
}

void StatePanel::showOrigin(const QModelIndex& line) {
    origin_->setVisible(line.parent().isValid() && session().step() != nullptr);
    if (origin_->isHidden())
        return;
    const QString setting = line.parent().data().toString() + ": " + line.siblingAtColumn(0).data().toString();
    origin_->ask(tr("%1, as of offset %2:").arg(setting, offsetText(session().step()->offset)),
                 [job = session().job(), page = session().page(), step = session().moment().step,
                  name = setting.toStdString()] { return originOf(*job, *page, step + 1, name); });
}

void StatePanel::showCallStack() {
    const PagePtr page = session().page();
    callers_ = session().step() != nullptr ? callStack(*page, session().moment().step) : std::vector<StepIndex>();
    std::ranges::reverse(callers_);
    std::vector<ListLine> lines;
    for (const StepIndex caller : callers_) {
        const Description words = describeStep(*page, caller);
        lines.push_back({{toQt(words.sequence + "  " + words.name + "  " + words.meaning),
                          offsetText(page->steps[caller].offset)}});
    }
    stack_->lines().setLines(std::move(lines));
    stack_->setVisible(!callers_.empty());
}

void StatePanel::showState(const Fields& before, Fields after) {
    std::set<std::pair<int, int>> changed;
    QStringList changes;
    for (int row = 0; row < std::ssize(after); ++row) {
        const Field* group = fieldNamed(before, after[row].name);
        for (int child = 0; child < std::ssize(after[row].children); ++child) {
            const Field& field = after[row].children[child];
            const Field* old = group != nullptr ? fieldNamed(group->children, field.name) : nullptr;
            if (old != nullptr && old->value == field.value)
                continue;
            changed.emplace(row, child);
            changes << toQt(field.name + ": " + (old != nullptr ? old->value + " → " : "") + field.value);
        }
    }
    changes_->setText(after.empty()       ? QString()
                      : changes.isEmpty() ? tr("This command changed nothing here.")
                                          : changes.join(";  "));
    changes_->setToolTip(plainTip(changes.join('\n')));
    state_->showFields(std::move(after),
                       [changed](ListPlace place) { return changed.contains({place.row, place.child}); });
    if (!changed.empty())
        state_->scrollTo(state_->lines().indexOf({changed.begin()->first, changed.begin()->second}));
}

} // namespace pcl::ui
