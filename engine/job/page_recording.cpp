#include "engine/job/page_recording.h"

#include "engine/render/drawing_effort.h"

namespace pcl {
namespace {

constexpr std::size_t stepsBetweenWaypoints = 4096;

/// On a page of very many commands, moving them each time that they outgrow their room takes a third of the time.
/// `growth` is how many times longer the page may be than it is so far.
template <typename Item>
void makeRoom(std::vector<Item>& list, double growth, std::size_t most) {
    const auto expected = static_cast<std::size_t>(static_cast<double>(list.size()) * std::min(growth, 300.0));
    if (list.size() + 2 * stepsBetweenWaypoints > list.capacity() && expected > list.capacity())
        reserveLarge(list, std::min(std::max(expected + expected / 8, 2 * list.capacity()), most));
}

} // namespace

PageRecording::PageRecording(SourcePtr source, const Device& device, int number, const Checkpoint& start, Offset begin,
                             Offset end)
    : nextWaypoint_(stepsBetweenWaypoints) {
    page_->source = std::move(source);
    page_->device = &device;
    page_->number = number;
    page_->begin = begin;
    page_->end = end;
    page_->state = start.inCharge.state;
    page_->sheet = page_->state->sheet();
}

void PageRecording::follow(Printer& printer) {
    Page& page = *page_;
    if (page.steps.size() < nextWaypoint_ || printer.recorder().count().page != page.number ||
        !printer.interpreter().resumable())
        return;
    page.waypoints.emplace(page.steps.size(), std::make_shared<const Checkpoint>(printer.checkpoint()));
    nextWaypoint_ = page.steps.size() + stepsBetweenWaypoints;
    const double growth = static_cast<double>(page.end - page.begin) /
                          std::max(static_cast<double>(printer.position()) - static_cast<double>(page.begin), 1.0);
    makeRoom(page.steps, growth, limits::stepsPerPage);
    makeRoom(page.marks, growth, limits::pageBytes / sizeof(Mark));
    aheadOfSteps_.follow(page.steps);
    aheadOfMarks_.follow(page.marks);
}

std::shared_ptr<Page> PageRecording::finish(Offset end) {
    page_->end = end;
    limitDrawingEffort(*page_);
    page_->markBoxes.reserve(page_->marks.size());
    for (const Mark& mark : page_->marks)
        page_->markBoxes.push_back(mark.bounds.as<float>());
    return std::move(page_);
}

} // namespace pcl
