#include "ui/core/page_words.h"

#include "ui/core/words.h"

namespace pcl::ui {

PageWords::PageWords(Session& session) : QObject(&session), session_(session) {
    connect(&session, &Session::pageChanged, this, &PageWords::read);
}

void PageWords::read() {
    worker_.cancel();
    select({});
    text_ = {};
    Q_EMIT textChanged();
    if (const PagePtr page = session_.page()) {
        worker_.run([page](const Task&) { return PageText(*page); },
                    [this](PageText text) {
                        text_ = std::move(text);
                        Q_EMIT textChanged();
                    });
    }
}

void PageWords::select(TextRange range) {
    if (std::exchange(selection_, range) != range)
        Q_EMIT selectionChanged();
}

QString PageWords::selectedText() const {
    return toQt(text_.utf8(selection_));
}

} // namespace pcl::ui
