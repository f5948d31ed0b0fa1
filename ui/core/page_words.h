#pragma once

#include "engine/analyse/reading/word_pattern.h"
#include "ui/core/session.h"

namespace pcl::ui {

/// The words of the session's page, and those of them that are selected.
class PageWords : public QObject {
    Q_OBJECT

public:
    explicit PageWords(Session& session);

    /// Empty until the page has been read, which is a moment after it has arrived.
    const PageText& text() const { return text_; }
    TextRange selection() const { return selection_; }
    void select(TextRange range);
    QString selectedText() const;

Q_SIGNALS:
    void textChanged();
    void selectionChanged();

private:
    void read();

    Session& session_;
    PageText text_;
    TextRange selection_;
    Worker worker_{this};
};

} // namespace pcl::ui
