#include "ui/core/word_finder.h"

#include "engine/analyse/diagnosis/each_page.h"

namespace pcl::ui {
namespace {

struct PageHits {
    int page = 1;
    bool hasText = false;
    std::vector<TextRange> ranges;
};

} // namespace

WordFinder::WordFinder(Session& session, const PageWords& words) : QObject(&session), session_(session), words_(words) {
    connect(&session.document(), &Document::jobChanged, this, [this] { start(false); });
    connect(&words, &PageWords::textChanged, this, &WordFinder::announceArrival);
    connect(&worker_, &Worker::stopped, this, &WordFinder::changed);
}

void WordFinder::search(const QString& words) {
    const WordPattern pattern(words.toStdString());
    if (std::exchange(pattern_, pattern) != pattern)
        start(true);
}

void WordFinder::start(bool moves) {
    worker_.cancel();
    hits_.clear();
    current_.reset();
    wantsFirst_ = moves;
    travelling_ = complete_ = seenText_ = false;
    if (hasWords() && session_.job()) {
        const auto work = [this, job = session_.job(), pattern = pattern_](const Task& task) {
            bool anyText = false;
            std::size_t count = 0;
            const auto examine = [&pattern](const Page& page) {
                const PageText text(page);
                return PageHits{page.number, !text.all().empty(), pattern.findIn(text)};
            };
            const auto handOver = [&](PageHits found) {
                anyText = anyText || found.hasText;
                found.ranges.resize(std::min(found.ranges.size(), mostHits - count));
                count += found.ranges.size();
                if (!found.ranges.empty())
                    task.post([this, hits = std::move(found)] { take(hits.page, hits.ranges); });
            };
            forEachPage(*job, examine, handOver, task.progress);
            return anyText;
        };
        const auto done = [this](bool anyText) {
            seenText_ = anyText;
            complete_ = hits_.size() < mostHits;
            if (wantsFirst_ && !hits_.empty())
                goTo(0);
            Q_EMIT changed();
        };
        worker_.run(work, done, tr("Searching the pages"));
    }
    Q_EMIT changed();
}

void WordFinder::take(int page, const std::vector<TextRange>& ranges) {
    for (const TextRange& range : ranges)
        hits_.push_back({page, range});
    if (wantsFirst_ && page >= session_.pageNumber())
        goTo(hits_.size() - ranges.size());
    Q_EMIT changed();
}

std::span<const WordFinder::Hit> WordFinder::hitsOn(int page) const {
    const auto found = std::ranges::equal_range(hits_, page, {}, &Hit::page);
    return {found.begin(), found.end()};
}

void WordFinder::go(Direction direction) {
    if (hits_.empty())
        return;
    const bool forward = direction == Direction::Forward;
    const int page = session_.pageNumber();
    const auto onPage = std::ranges::equal_range(hits_, page, {}, &Hit::page);
    const bool goesOn = current_ && hits_[*current_].page == page;
    const std::size_t after = goesOn ? *current_ + 1 : onPage.begin() - hits_.begin();
    const std::size_t before = goesOn ? *current_ : onPage.end() - hits_.begin();
    goTo((forward ? after : before + hits_.size() - 1) % hits_.size());
    Q_EMIT changed();
}

void WordFinder::goTo(std::size_t hit) {
    current_ = hit;
    wantsFirst_ = false;
    // The page is shown finished, or the hit might not be printed yet.
    if (hits_[hit].page != session_.pageNumber() || !session_.atEndOfPage())
        session_.goTo({hits_[hit].page});
    travelling_ = true;
    announceArrival();
}

void WordFinder::announceArrival() {
    const PagePtr page = session_.page();
    if (!travelling_ || !page || page->number != hits_[*current_].page ||
        hits_[*current_].range.end > words_.text().letters().size())
        return;
    travelling_ = false;
    Q_EMIT reached(hits_[*current_].range);
}

} // namespace pcl::ui
