#include "engine/job/printer.h"

#include "engine/job/languages.h"

namespace pcl {

Printer::Printer(const Source& source, const Device& device, const PrintLanguage* language)
    : Printer(source, device,
              {.framing = pjl::Framing(source), .inCharge = {language != nullptr ? language : &pjl::language()}}) {}

Printer::Printer(const Source& source, const Device& device, const Checkpoint& checkpoint)
    : job_(source.bytes), place_(checkpoint),
      recorder_(job_, checkpoint.count, [this] { return interpreter_->snapshot(); }),
      context_{source, device, recorder_, languageFor},
      interpreter_(checkpoint.inCharge.state ? checkpoint.inCharge.state->resume(context_)
                                             : checkpoint.inCharge.language->start(context_)) {}

Checkpoint Printer::checkpoint() const {
    Checkpoint now = place_;
    now.count = recorder_.count();
    now.inCharge.state = interpreter_->snapshot();
    return now;
}

void Printer::advance() {
    if (asText(job_.subspan(position())).starts_with(universalExit)) {
        const Step exit = pjl::Framing::cutExit(position());
        recorder_.beginStep(exit);
        interpreter_->leave();
        place_.inStretch = false;
        runFramingStep(exit);
    } else if (place_.inStretch) {
        place_.position = interpreter_->advance();
    } else {
        runBetweenLanguages();
    }
    if (recorder_.full()) {
        recorder_.report(ProblemId::LimitExceeded, "The page has reached the limit of {} commands, so it ends here.",
                         limits::stepsPerPage);
        interpreter_->ejectPage();
    }
    if (done()) {
        interpreter_->finish();
        recorder_.finish();
    }
}

void Printer::runBetweenLanguages() {
    pjl::Framing& framing = place_.framing;
    std::optional<Step> step = framing.cut(job_, position());
    const PrintLanguage* language = step ? nullptr : languageFor(*framing.format(), job_.subspan(position()));
    if (language == nullptr) {
        step = step ? step : framing.cutForeign(job_, position());
        recorder_.beginStep(*step);
        runFramingStep(*step);
        return;
    }
    if (language != place_.inCharge.language)
        putInCharge(*language);
    interpreter_->enter({position(), *framing.format()});
    place_.inStretch = true;
    place_.position = interpreter_->advance();
}

void Printer::runFramingStep(const Step& step) {
    if (place_.framing.run(step, job_))
        interpreter_->follow(place_.framing.ticket());
    place_.position = step.end();
}

void Printer::putInCharge(const PrintLanguage& language) {
    const Checkpoint::Memory leaving{place_.inCharge.language, interpreter_->snapshot()};
    const auto memory = std::ranges::find(place_.resting, &language, &Checkpoint::Memory::language);
    if (memory == place_.resting.end()) {
        interpreter_ = language.start(context_);
        place_.resting.push_back(leaving);
    } else {
        interpreter_ = memory->state->resume(context_);
        *memory = leaving;
    }
    place_.inCharge = {&language};
    interpreter_->follow(place_.framing.ticket());
    interpreter_->takeOver(leaving.state->sheet().number);
}

} // namespace pcl
