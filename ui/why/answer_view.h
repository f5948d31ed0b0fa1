#pragma once

#include "engine/analyse/why/why.h"
#include "ui/core/session.h"

#include <QTextBrowser>

namespace pcl::ui {

/// Shows the engine's answers, each with a link to its command.
class AnswerView : public QTextBrowser {
    Q_OBJECT

public:
    AnswerView(Session& session, const QString& name);

    /// `question` runs on another thread, and must own all that it uses.
    void ask(const QString& heading, std::function<std::vector<Answer>()> question);
    void forget();
    /// Whether the session is being moved by one of its links, so that the answers should stay.
    bool isFollowingLink() const;

private:
    void showAnswers(const QString& heading, const std::vector<Answer>& answers);

    Session& session_;
    std::optional<Offset> followed_;
    Worker worker_{this};
};

/// A link that `goOnLinks` follows.
QString offsetLink(Offset offset, const QString& text, const QPalette& palette);
void goOnLinks(QTextBrowser& browser, Session& session);

} // namespace pcl::ui
