#pragma once

#include "ui/core/page_words.h"

namespace pcl::ui {

/// Looks for words on all pages, and takes the session from one hit to the next.
class WordFinder : public QObject {
    Q_OBJECT

public:
    struct Hit {
        int page = 1;
        TextRange range;
    };
    static constexpr std::size_t mostHits = 1'000'000;

    WordFinder(Session& session, const PageWords& words);

    /// Goes to the first hit from the current page on, as soon as that is found. With no words, the search ends.
    void search(const QString& words);
    bool hasWords() const { return !pattern_.empty(); }
    bool isSearching() const { return worker_.busy(); }
    /// Whether the search has seen every page and kept every hit.
    bool isComplete() const { return complete_; }
    bool hasSeenText() const { return seenText_; }

    const std::vector<Hit>& hits() const { return hits_; }
    std::span<const Hit> hitsOn(int page) const;
    std::optional<std::size_t> current() const { return current_; }
    /// From the current hit, or from the page that the user has gone to since. It wraps around.
    void go(Direction direction);

Q_SIGNALS:
    void changed();
    /// The current hit's page is there and has been read.
    void reached(pcl::TextRange range);

private:
    void start(bool moves);
    void take(int page, const std::vector<TextRange>& ranges);
    void goTo(std::size_t hit);
    void announceArrival();

    Session& session_;
    const PageWords& words_;
    WordPattern pattern_;
    std::vector<Hit> hits_;
    std::optional<std::size_t> current_;
    bool wantsFirst_ = false;
    bool travelling_ = false;
    bool complete_ = false;
    bool seenText_ = false;
    Worker worker_{this};
};

} // namespace pcl::ui
