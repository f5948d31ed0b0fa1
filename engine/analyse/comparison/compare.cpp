#include "engine/analyse/comparison/compare.h"

#include "engine/analyse/comparison/compare_commands.h"
#include "engine/analyse/comparison/compare_rows.h"
#include "engine/base/parallel.h"
#include "engine/render/renderer.h"

#include <cstring>
#include <utility>

namespace pcl {
namespace {

std::vector<SettingDifference> settingDifferences(const Page& a, const Page& b) {
    std::vector<SettingDifference> all;
    for (const Setting& setting : a.state->settings(a))
        all.push_back({setting.name, setting.value, "not set", setting.origin});
    for (const Setting& setting : b.state->settings(b)) {
        auto known = std::ranges::find(all, setting.name, &SettingDifference::name);
        if (known == all.end())
            known = all.insert(known, {setting.name, "not set"});
        known->b = setting.value;
        known->originB = setting.origin;
    }
    std::erase_if(all, [](const SettingDifference& setting) { return setting.a == setting.b; });
    return all;
}

void countDifferences(const Bitmap& a, const Bitmap& b, int top, std::uint64_t& pixels, Area& area,
                      ChangedLines& changed) {
    for (int y = 0; y < a.height(); ++y) {
        if (a.depth() == b.depth() && std::memcmp(a.row(y), b.row(y), a.stride()) == 0)
            continue;
        for (int x = 0; x < a.width(); ++x) {
            if (a.pixel(x, y) != b.pixel(x, y)) {
                ++pixels;
                changed.across[top + y] = changed.down[x] = true;
                area = area.united({x, top + y, x + 1, top + y + 1});
            }
        }
    }
}

PageDifference pageDifference(const Page& a, const Page& b, ChangedLines& changed) {
    constexpr int finestResolution = 600;
    constexpr int bandRows = 64;
    PageDifference difference{.page = a.number,
                              .dpi = std::min(std::max(defaultResolution(a), defaultResolution(b)), finestResolution)};
    const RenderOptions options{.dpi = static_cast<double>(difference.dpi)};
    const Renderer left(a, options);
    const Renderer right(b, options);
    const Area extent = left.projection().extent().united(right.projection().extent());
    if (a.size() != b.size())
        difference.note = "another paper size";
    changed = {options.dpi, std::vector<bool>(extent.bottom), std::vector<bool>(extent.right)};
    Area area;
    Bitmap first;
    Bitmap second;
    for (int top = 0; top < extent.bottom; top += bandRows) {
        const Area band = extent.intersected({0, top, extent.right, top + bandRows});
        if (left.isEmpty(band) && right.isEmpty(band))
            continue;
        left.render(band, first);
        right.render(band, second);
        countDifferences(first, second, top, difference.pixels, area, changed);
    }
    difference.area = toBox(area).scaled(inch / difference.dpi);
    return difference;
}

Comparison comparePages(const Job& a, const Job& b, int number) {
    const PagePtr left = number <= a.pageCount() ? a.decodePage(number) : nullptr;
    const PagePtr right = number <= b.pageCount() ? b.decodePage(number) : nullptr;
    Comparison comparison{.commands = alignCommands(left.get(), right.get())};
    if (!left || !right) {
        comparison.pages = {{.page = number, .note = left ? "only in A" : "only in B"}};
        comparison.rows = rowsOnlyIn(left ? *left : *right, left ? &RowDifference::a : &RowDifference::b);
        return comparison;
    }
    comparison.settings = settingDifferences(*left, *right);
    ChangedLines changed;
    PageDifference difference = pageDifference(*left, *right, changed);
    if (difference.pixels > 0 || !difference.note.empty())
        comparison.pages = {std::move(difference)};
    comparison.rows = differingRows(*left, *right, changed);
    return comparison;
}

Rgb differenceColour(Rgb a, Rgb b) {
    constexpr Rgb onlyInA{220, 40, 40};
    constexpr Rgb onlyInB{30, 100, 230};
    constexpr Rgb otherInk{150, 50, 190};
    if (a != b)
        return b == white ? onlyInA : a == white ? onlyInB : otherInk;
    const auto pale = static_cast<std::uint8_t>(255 - (255 - luminance(a)) / 5);
    return {pale, pale, pale};
}

} // namespace

std::string ComparedRow::faultWords() const {
    if (!pixel)
        return {};
    const std::string cause =
        fault.name.empty() ? fault.value : fmt::format("the opcode at {}, {}", fault.offset, fault.value);
    return fmt::format("From pixel {}{}{}", *pixel, cause.empty() ? "" : ": ", cause);
}

void Comparison::addRows(std::vector<RowDifference> more) {
    constexpr std::size_t mostRows = 100'000;
    const std::size_t listed = std::min(more.size(), mostRows - rows.size());
    std::move(more.begin(), more.begin() + static_cast<std::ptrdiff_t>(listed), std::back_inserter(rows));
    unlistedRows += more.size() - listed;
}

bool Comparison::differs() const {
    return !settings.empty() || !pages.empty() || !rows.empty() || !std::ranges::all_of(commands, &CommandPair::same);
}

Comparison compareJobs(const Job& a, const Job& b, const Progress& progress) {
    constexpr std::size_t mostCommands = 400'000;
    const int pages = std::max(a.pageCount(), b.pageCount());
    Comparison all;
    std::set<std::string> named;
    std::uint64_t done = 0;
    const CancelScope scope(progress, done, pages);
    const auto produce = [&](std::size_t index) {
        return std::cmp_less(index, pages) ? std::optional(comparePages(a, b, static_cast<int>(index) + 1))
                                           : std::nullopt;
    };
    produceInParallel(0, produce, [&](Comparison page) {
        ++done;
        for (SettingDifference& setting : page.settings) {
            if (!named.insert(setting.name).second)
                continue;
            setting.name += done == 1 ? "" : fmt::format(" (from page {})", done);
            all.settings.push_back(std::move(setting));
        }
        for (CommandPair& pair : page.commands) {
            if (all.commands.size() < (pair.same ? mostCommands / 2 : mostCommands))
                all.commands.push_back(std::move(pair));
            else if (!pair.same)
                ++all.unlistedDifferences;
        }
        all.pages.insert(all.pages.end(), page.pages.begin(), page.pages.end());
        all.addRows(std::move(page.rows));
        reportProgress(progress, done, pages);
    });
    return all;
}

Bitmap differencePicture(const Bitmap& a, const Bitmap& b) {
    Bitmap picture(std::min(a.width(), b.width()), std::min(a.height(), b.height()), Depth::Rgb);
    for (int y = 0; y < picture.height(); ++y)
        for (int x = 0; x < picture.width(); ++x)
            picture.setPixel(x, y, differenceColour(a.pixel(x, y), b.pixel(x, y)));
    return picture;
}

} // namespace pcl
