#include "engine/export/page_ranges.h"

#include "engine/base/failure.h"
#include "engine/base/text.h"

#include <fmt/core.h>

#include <set>

namespace pcl {
namespace {

int pageNumber(std::string_view text, int whenEmpty, int pageCount) {
    text = trimmed(text);
    const std::optional<int> number = text.empty() ? whenEmpty : parseWhole<int>(text);
    if (!number)
        throw Failure(fmt::format("\"{}\" is not a page number; write pages as 1-3,7", displayable(text)));
    if (*number < 1 || *number > pageCount)
        throw Failure(fmt::format("there is no page {}: the job has {}", *number, counted(pageCount, "page")));
    return *number;
}

} // namespace

std::vector<int> parsePageRanges(std::string_view text, int pageCount) {
    std::set<int> pages;
    for (std::size_t at = 0; at <= text.size();) {
        const std::string_view range = text.substr(at, text.find(',', at) - at);
        at += range.size() + 1;
        const std::size_t dash = range.find('-');
        if (trimmed(range).empty())
            throw Failure("a page number is missing; write pages as 1-3,7");
        const int first = pageNumber(range.substr(0, dash), 1, pageCount);
        const int last =
            dash == std::string_view::npos ? first : pageNumber(range.substr(dash + 1), pageCount, pageCount);
        if (last < first)
            throw Failure(fmt::format("the pages {}-{} run backwards", first, last));
        for (int page = first; page <= last; ++page)
            pages.insert(page);
    }
    return {pages.begin(), pages.end()};
}

} // namespace pcl
