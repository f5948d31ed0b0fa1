#include "engine/analyse/statistics/what_if.h"

#include "engine/analyse/diagnosis/each_page.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/base/cancelling.h"

namespace pcl {
namespace {

/// The `2m` that a change of method adds to a transfer's sequence.
constexpr std::uint64_t switchBytes = 2;

/// `Esc*b`, the count, the letter and the data.
std::uint64_t transferBytes(std::uint64_t data) {
    return 4 + std::to_string(data).size() + data;
}

/// The row's bytes. Method 10 leaves out white where the others leave out zeros, so there it is spelt out.
Buffer wholeRow(const Page& page, const RowRecord& row) {
    Buffer bytes(row.bytes().begin(), row.bytes().end());
    if (page.componentOf(row).startsWhite())
        bytes.resize(std::max<std::size_t>(row.stored, std::min(row.decoded, 1U << 20)), 0xFF);
    return bytes;
}

} // namespace

MethodSizes sizesOf(const Page& page, RowIndex row) {
    CancelScope::check();
    const RowRecord& record = page.rows[row];
    const Buffer bytes = wholeRow(page, record);
    const Buffer seed = record.seed == none ? Buffer{} : wholeRow(page, page.rows[record.seed]);
    MethodSizes sizes{};
    Buffer encoded;
    for (std::size_t index = 0; index < sizes.size(); ++index) {
        encodeRow(encodableMethods[index], bytes, seed, encoded);
        sizes[index] = encoded.size();
    }
    return sizes;
}

WhatIf& WhatIf::operator+=(const WhatIf& other) {
    actual += other.actual;
    bestMix += other.bestMix;
    std::ranges::transform(byMethod, other.byMethod, byMethod.begin(), std::plus());
    return *this;
}

WhatIf whatIf(const Page& page) {
    WhatIf result;
    for (const Step& step : page.steps) {
        if (step.has(role::transfer))
            result.actual += transferBytes(step.data(page.job()).size());
        else if (step.has(role::setsMethod))
            result.actual += switchBytes;
    }
    // The cheapest way to have sent the rows so far that ends in each method.
    MethodSizes cheapest{};
    for (const RowRecord& row : page.rows) {
        if (row.origin == RowRecord::Origin::Discarded)
            continue;
        const MethodSizes sizes = sizesOf(page, page.indexOf(row));
        const std::uint64_t afterSwitch = std::ranges::min(cheapest) + switchBytes;
        for (std::size_t index = 0; index < sizes.size(); ++index) {
            const bool canBeLeftOut = !isListed(row) && sizes[index] == 0;
            const std::uint64_t cost = canBeLeftOut ? 0 : transferBytes(sizes[index]);
            result.byMethod[index] += cost;
            cheapest[index] = std::min(cheapest[index], afterSwitch) + cost;
        }
    }
    result.bestMix = std::ranges::min(cheapest);
    return result;
}

WhatIf whatIf(const Job& job, const Progress& progress) {
    WhatIf total;
    forEachPage(
        job, [](const Page& page) { return whatIf(page); }, [&](const WhatIf& page) { total += page; }, progress);
    return total;
}

} // namespace pcl
