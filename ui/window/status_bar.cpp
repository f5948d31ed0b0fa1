#include "ui/window/status_bar.h"

#include "ui/core/words.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {
namespace {

constexpr int noteMilliseconds = 6000;

QString positionText(const Session& session) {
    if (session.step() == nullptr)
        return {};
    const Page& page = *session.page();
    const Description words = describeStep(page, session.moment().step);
    const QString command =
        toQt(words.sequence).left(24) + (words.sequence.ends_with(words.name) ? "" : "  " + toQt(words.name));
    return StatusBar::tr("%1     Command %2 of %3")
        .arg(command, countText(session.moment().step + 1), countText(page.steps.size()));
}

} // namespace

StatusBar::StatusBar(const Session& session, const PageView& page, const Receiver& receiver, QWidget* activity) {
    QLabel* readOut = plainLabel();
    QLabel* position = plainLabel();
    QLabel* listening = plainLabel();
    setName(*readOut, tr("Under the pointer"));
    setName(*position, tr("Current command"));
    setName(*listening, tr("Listening"));
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setSizeGripEnabled(false);
    setContentsMargins(4, 0, 6, 0);
    addWidget(readOut, 1);
    addPermanentWidget(activity);
    addPermanentWidget(listening);
    addPermanentWidget(position);
    connect(&page, &PageView::readOut, readOut, &QLabel::setText);
    connect(&session, &Session::noted, this, [this](const QString& note) { showMessage(note, noteMilliseconds); });
    connect(&session, &Session::momentChanged, position,
            [&session, position] { position->setText(positionText(session)); });
    connect(&receiver, &Receiver::changed, listening, [&receiver, listening] {
        listening->setText(receiver.endpoint().isEmpty() ? QString()
                                                         : tr("Listening on %1   ").arg(receiver.endpoint()));
    });
}

} // namespace pcl::ui
