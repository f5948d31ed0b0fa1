#include "ui/panels/bytes_panel.h"

#include "engine/analyse/navigation/search.h"

namespace pcl::ui {
namespace {

QString searchHint(bool hex) {
    return hex ? BytesPanel::tr("Search for bytes, such as 1B 2A 62")
               : BytesPanel::tr("Search for text, such as \\e*b or @PJL");
}

} // namespace

BytesPanel::BytesPanel(Session& session)
    : Panel(session, tr("Bytes")), hex_(new HexView(session)), pattern_(lineEdit(tr("Search"), searchHint(false))),
      isHex_(new QCheckBox(tr("Hex"))) {
    QToolButton* back = flatButton(Symbol::Up, tr("Find Previous"));
    QToolButton* forward = flatButton(Symbol::Down, tr("Find Next"));
    add(hex_, 1);
    add(rowOf({pattern_, isHex_, back, forward}, 0));
    add(complaint_);
    connect(back, &QToolButton::clicked, this, [this] { find(Direction::Back); });
    connect(forward, &QToolButton::clicked, this, [this] { find(Direction::Forward); });
    connect(pattern_, &QLineEdit::returnPressed, this, [this] { find(Direction::Forward); });
    connect(pattern_, &QLineEdit::textChanged, complaint_, &QWidget::hide);
    connect(isHex_, &QCheckBox::toggled, this, [this](bool hex) { pattern_->setPlaceholderText(searchHint(hex)); });
    connect(&session.document(), &Document::jobChanged, &searcher_, &Worker::cancel);
    refreshOn(session, &Session::momentChanged);
    refreshOn(session, &Session::selectionChanged);
}

void BytesPanel::refresh() {
    hex_->refresh();
}

void BytesPanel::startSearch() {
    pattern_->setFocus();
    pattern_->selectAll();
}

void BytesPanel::find(Direction direction) {
    Buffer pattern;
    if (!session().page() ||
        !complaint_->attempt([&] { pattern = typedBytes(pattern_->text().toStdString(), isHex_->isChecked()); }))
        return;
    const bool backward = direction == Direction::Back;
    const Selection at = session().selection();
    // A page opens at its end, and its own bytes should still come first.
    const bool fromTop = !backward && at.length == 0 && session().atEndOfPage();
    const Offset from =
        fromTop ? session().page()->begin : hex_->highlighted().offset + (!backward && at.length > 0 ? 1 : 0);
    searcher_.run(
        [source = session().job()->source(), pattern, from, backward](const Task& task) {
            const auto found = findBytes(source->bytes, pattern, from, backward, task.progress);
            return found ? found
                         : findBytes(source->bytes, pattern, backward ? source->bytes.size() : 0, backward,
                                     task.progress);
        },
        [this, length = pattern.size()](std::optional<Offset> found) {
            if (found)
                session().goToOffset(*found, length);
            else
                complaint_->say(tr("The job does not contain that."));
        },
        tr("Searching"));
}

} // namespace pcl::ui
