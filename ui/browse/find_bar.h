#pragma once

#include "ui/core/word_finder.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {

/// The line for words to find on the pages. It searches as they are typed, and shows only while it is wanted.
class FindBar : public QWidget {
    Q_OBJECT

public:
    /// `home` gets the keyboard when the bar closes.
    FindBar(WordFinder& finder, QWidget& home);

    /// Without words, it has those of the last search.
    void open(const QString& words = {});
    void dismiss();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString standing() const;

    WordFinder& finder_;
    QWidget& home_;
    QLineEdit* edit_;
    QTimer pause_;
};

} // namespace pcl::ui
