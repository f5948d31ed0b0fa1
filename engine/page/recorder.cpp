#include "engine/page/recorder.h"

#include "engine/base/text.h"

#include <utility>

namespace pcl {
namespace {

std::size_t heldBytes(const Shape& shape) {
    if (const auto* text = std::get_if<TextShape>(&shape))
        return text->glyphs.size() * sizeof(PlacedGlyph);
    const auto* path = std::get_if<PathShape>(&shape);
    return path == nullptr ? 0 : path->path.points.size() * sizeof(Point);
}

} // namespace

void PageRecorder::record(Page& page, bool andAfter) {
    target_ = &page;
    watch(page.number, none, andAfter);
}

void PageRecorder::watch(int page, StepIndex step, bool andAfter) {
    wantedPage_ = page;
    watchedStep_ = step;
    andAfter_ = andAfter;
    followPageNumber();
}

void PageRecorder::list(Step::Outcome outcome) {
    if (step_ == watchedStep_ && step_ != none)
        watched_ = takeSnapshot_();
    step_ = listed_++;
    if (page_ == nullptr)
        return;
    Step& step = page_->steps.emplace_back(current_);
    step.outcome = outcome;
    step.depth = static_cast<std::uint8_t>(callers_.size());
    step.caller = callers_.empty() ? none : callers_.back().index;
    page_->languageIds |= 1U << current_.languageId;
}

void PageRecorder::beginCall() {
    if (callers_.empty())
        pageAtCall_ = count_.page;
    callers_.push_back({current_, step_});
}

void PageRecorder::endCall() {
    current_ = callers_.back().step;
    callers_.pop_back();
}

void PageRecorder::setOutcome(Step::Outcome outcome) {
    if (page_ != nullptr && step_ != none)
        page_->steps[step_].outcome = outcome;
}

void PageRecorder::explain(std::string meaning) {
    if (page_ != nullptr)
        page_->explanations[step_] = std::move(meaning);
}

void PageRecorder::blame(ProblemId id, std::string setting) {
    if (page_ == nullptr)
        return;
    const auto latest = std::find_if(page_->problems.rbegin(), page_->problems.rend(),
                                     [&](const Problem& problem) { return problem.id == id; });
    if (latest != page_->problems.rend() && latest->setting.empty())
        latest->setting = std::move(setting);
}

void PageRecorder::note(const std::function<Reason()>& make) {
    constexpr std::size_t mostReasons = 256;
    if (page_ != nullptr && page_->reasons.size() < mostReasons)
        page_->reasons.emplace_back(make()).step = step_;
}

void PageRecorder::noteReplaced(Topic topic, const std::string& download, Offset definedAt) {
    constexpr std::size_t mostCompared = 4096;
    if (page_ == nullptr || !callers_.empty() || definedAt < page_->begin || definedAt >= current_.offset)
        return;
    const Step& first = page_->steps[page_->stepAt(definedAt)];
    const std::size_t length = std::min<std::size_t>((current_.offset - first.offset) * 3 / 4, mostCompared);
    if (std::ranges::equal(slice(page_->job(), first.offset, length), slice(page_->job(), current_.offset, length)))
        return;
    const auto words = [&] {
        return fmt::format("This replaces {}, which was downloaded under the same ID at offset {}", download,
                           first.offset);
    };
    if (page_->marks.empty() || page_->marks.back().step < page_->stepAt(definedAt))
        page_->addProblem(ProblemId::DownloadReplaced, current_.offset, current_.length,
                          [&] { return words() + " and has not been used."; });
    else
        note([&] { return Reason{topic, words() + "."}; });
}

bool PageRecorder::addMark(Mark mark, const Box& visible) {
    if (page_ == nullptr)
        return false;
    if (page_->memoryBytes() > limits::pageBytes && !std::holds_alternative<RasterShape>(mark.shape)) {
        report(ProblemId::LimitExceeded, "The page's marks are past the limit of {}.", sizeText(limits::pageBytes));
        return false;
    }
    mark.bounds = boundsOf(mark.shape).intersected(visible);
    mark.step = step_;
    if (const auto* text = std::get_if<TextShape>(&mark.shape))
        page_->resolution = std::max(page_->resolution, std::min(text->resolution, limits::resolution));
    const Paint& paint = mark.paint;
    page_->coloured =
        page_->coloured || !isBlackOrWhite(paint.foreground) || (paint.pattern && paint.pattern->coloured);
    page_->markBytes += sizeof(Mark) + heldBytes(mark.shape);
    page_->marks.push_back(std::move(mark));
    return true;
}

bool PageRecorder::admitEject() {
    const bool endsJob = callers_.empty() && current_.end() >= jobSize_;
    if (static_cast<std::size_t>(count_.page) >= limits::pages && !endsJob) {
        report(ProblemId::LimitExceeded, "The job is past the limit of {} pages; the rest is drawn on this one.",
               limits::pages);
        return false;
    }
    if (!callers_.empty() && count_.page - pageAtCall_ >= limits::pagesPerMacro) {
        report(ProblemId::LimitExceeded, "The macro is past the limit of {} pages; the rest is drawn on this one.",
               limits::pagesPerMacro);
        return false;
    }
    return true;
}

void PageRecorder::closePage(StepIndex ejectStep) {
    if (page_ == nullptr || count_.page != wantedPage_)
        return;
    page_->ejectStep = ejectStep;
    keepState();
}

void PageRecorder::turnPage() {
    count_ = {count_.page + 1};
    if (counting_ && andAfter_ && count_.page == wantedPage_ + 1)
        return;
    followPageNumber();
    if (!counting_)
        return;
    // The page begins inside a command, so that command and its callers are its first steps.
    const Step ejecting = current_;
    for (const Caller& caller : std::exchange(callers_, {})) {
        current_ = caller.step;
        list(Step::Outcome::Carried);
        callers_.push_back({caller.step, step_});
    }
    current_ = ejecting;
    list(Step::Outcome::Carried);
}

bool PageRecorder::eject() {
    if (!admitEject())
        return false;
    closePage(step_);
    turnPage();
    return true;
}

void PageRecorder::finish() {
    if (page_ != nullptr && page_->ejectStep == none)
        keepState();
}

void PageRecorder::followPageNumber() {
    const bool wanted = count_.page == wantedPage_;
    if (counting_ && !wanted && step_ == watchedStep_ && step_ != none && !callers_.empty())
        watched_ = takeSnapshot_();
    counting_ = wanted;
    page_ = wanted ? target_ : nullptr;
}

void PageRecorder::keepState() {
    page_->state = takeSnapshot_();
    page_->sheet = page_->state->sheet();
}

} // namespace pcl
