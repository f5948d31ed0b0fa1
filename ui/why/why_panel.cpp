#include "ui/why/why_panel.h"

#include "ui/core/words.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

WhyPanel::WhyPanel(Session& session) : Panel(session, tr("Why?")), answers_(new AnswerView(session, tr("Answers"))) {
    setName(*symptoms_, tr("Symptom"));
    symptoms_->setPlaceholderText(tr("What is wrong with the print?"));
    symptoms_->setMaxVisibleItems(static_cast<int>(topics().size()));
    symptoms_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const TopicInfo& info : topics())
        symptoms_->addItem(toQt(info.symptom));
    answers_->setPlaceholderText(tr("Choose a symptom, or right-click the spot on the page."));
    greyPlaceholder(*symptoms_);
    greyPlaceholder(*answers_);
    add(rowOf({symptoms_}, 0));
    add(answers_, 1);
    setFocusProxy(symptoms_);
    connect(symptoms_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index >= 0)
            spot_.reset();
        invalidate();
    });
    // A link may lead to an earlier page, and the answers are still about the one that was asked of.
    connect(&session, &Session::pageChanged, this, [this] {
        if (answers_->isFollowingLink())
            return;
        spot_.reset();
        invalidate();
    });
    connect(&session.document(), &Document::jobChanged, answers_, &AnswerView::forget);
}

void WhyPanel::askAbout(Point place) {
    spot_ = place;
    symptoms_->setCurrentIndex(-1);
    invalidate();
}

void WhyPanel::refresh() {
    const JobPtr job = session().job();
    const PagePtr page = session().page();
    if (!page || !session().document().isDrawable() || (!spot_ && symptoms_->currentIndex() < 0)) {
        answers_->forget();
    } else if (spot_) {
        answers_->ask(tr("At that spot on page %1:").arg(page->number),
                      [job, page, place = *spot_] { return whyAt(*job, *page, place); });
    } else {
        answers_->ask(
            tr("On page %1, likeliest first:").arg(page->number),
            [job, page, topic = topics()[symptoms_->currentIndex()].topic] { return why(*job, *page, topic); });
    }
}

} // namespace pcl::ui
