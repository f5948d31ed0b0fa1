#include "engine/analyse/editing/edit.h"

#include <set>

namespace pcl {
namespace {

void appendState(Buffer& bytes, const Page& page) {
    for (StepIndex index = 0; index < page.steps.size(); ++index)
        if (page.steps[index].inStream())
            page.steps[index].language().appendState(bytes, page, index);
}

} // namespace

Buffer extractPages(const Job& job, const std::vector<int>& pages, const Progress& progress) {
    if (pages.empty())
        throw Failure("no page is chosen");
    const std::set<int> chosen(pages.begin(), pages.end());
    const int last = *chosen.rbegin();
    Buffer bytes;
    bool usesPjl = false;
    std::string closing;
    for (int number = 1; number <= last; ++number) {
        reportProgress(progress, number - 1, last);
        const PagePtr page = job.decodePage(number);
        usesPjl =
            usesPjl || std::ranges::any_of(page->steps, [](const Step& step) { return step.has(role::jobControl); });
        closing = page->state->closing();
        if (chosen.contains(number)) {
            const auto first = std::ranges::find_if(page->steps, &Step::inStream);
            if (first != page->steps.end() && !chosen.contains(number - 1))
                append(bytes, asBytes(first->language().introducer(*first)));
            const bool afterGap = number > 1 && !chosen.contains(number - 1);
            const Edit opening = (afterGap ? page->state->opening(*page) : std::nullopt).value_or(Edit{page->begin});
            append(bytes, slice(job.bytes(), page->begin, opening.offset - page->begin));
            append(bytes, opening.replacement);
            append(bytes, slice(job.bytes().first(page->end), opening.offset + opening.length));
            continue;
        }
        appendState(bytes, *page);
        if (chosen.contains(number + 1))
            append(bytes, asBytes(job.stateAt(number, none)->carryOver()));
    }
    if (!job.entry(last).last)
        append(bytes, asBytes(closing + std::string(usesPjl ? universalExit : "")));
    if (std::optional<Buffer> mended = job.language() != nullptr ? job.language()->mended(bytes) : std::nullopt)
        return std::move(*mended);
    return bytes;
}

} // namespace pcl
