#include "ui/why/answer_view.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

AnswerView::AnswerView(Session& session, const QString& name) : session_(session) {
    setName(*this, name);
    setFrameShape(QFrame::NoFrame);
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { followed_ = link.path().toULongLong(); });
    goOnLinks(*this, session);
}

void AnswerView::ask(const QString& heading, std::function<std::vector<Answer>()> question) {
    followed_.reset();
    worker_.run([question = std::move(question)](const Task&) { return question(); },
                [this, heading](const std::vector<Answer>& answers) { showAnswers(heading, answers); });
}

void AnswerView::forget() {
    worker_.cancel();
    followed_.reset();
    clear();
}

bool AnswerView::isFollowingLink() const {
    const JobPtr& job = session_.job();
    return followed_ && job && job->pageAt(*followed_) == session_.pageNumber();
}

void AnswerView::showAnswers(const QString& heading, const std::vector<Answer>& answers) {
    const QString quiet = quietText(palette()).name();
    QString html =
        QString("<p style='color:%1; margin:3px'>%2</p><table cellspacing=4>").arg(quiet, heading.toHtmlEscaped());
    for (const Answer& answer : answers)
        html += "<tr><td align=right style='padding-right:6px; white-space:nowrap'>" +
                (answer.offset ? offsetLink(*answer.offset, offsetText(*answer.offset), palette()) : QString()) +
                "</td><td>" + toQt(answer.message).toHtmlEscaped() + "</td></tr>";
    setHtml(html + "</table>");
}

QString offsetLink(Offset offset, const QString& text, const QPalette& palette) {
    return QString("<a href='offset:%1' style='color:%2'>%3</a>")
        .arg(QString::number(offset), accentText(palette).name(), text.toHtmlEscaped());
}

void goOnLinks(QTextBrowser& browser, Session& session) {
    browser.setOpenLinks(false);
    QObject::connect(&browser, &QTextBrowser::anchorClicked, &session,
                     [&session](const QUrl& link) { session.goToOffset(link.path().toULongLong()); });
}

} // namespace pcl::ui
