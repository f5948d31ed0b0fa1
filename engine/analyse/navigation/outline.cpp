#include "engine/analyse/navigation/outline.h"

#include "engine/analyse/navigation/stepping.h"
#include "engine/analyse/reading/page_text.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/base/text.h"
#include "engine/platform/memory.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::span<const RowRecord> rowsBetween(const Page& page, StepIndex first, StepIndex last) {
    return {std::ranges::lower_bound(page.rows, first, {}, &RowRecord::step),
            std::ranges::upper_bound(page.rows, last, {}, &RowRecord::step)};
}

std::string rasterSummary(const Page& page, const RasterBlock& block) {
    std::vector<std::string> methods;
    for (const RowRecord& row : page.rowsOf(block))
        if (const std::string number = std::to_string(row.method); std::ranges::count(methods, number) == 0)
            methods.push_back(number);
    std::ranges::sort(methods);
    const std::string size =
        block.sourceWidth ? fmt::format("{} x {}", *block.sourceWidth, block.strips) : counted(block.strips, "row");
    return fmt::format("{}, {}{}{}{}", size, block.format->crd != 0 ? "CRD " : "", block.format->signature(),
                       methods.empty()       ? ""
                       : methods.size() == 1 ? ", method "
                                             : ", methods ",
                       joined(methods));
}

Description lineWords(const Page& page, StepIndex first, StepIndex last) {
    // A tree has room for few letters, and asks for a line's words each time that it paints them.
    constexpr std::size_t mostLetters = 300;
    constexpr StepIndex mostSteps = 2'000;
    const PageText text(page, first, std::min(last, first + mostSteps));
    if (text.all().empty())
        return {"", "Text", "nothing that shows on the sheet"};
    if (text.unreadable() > 0 && text.utf8(text.all()).find_first_not_of(" \n\uFFFD") == std::string::npos)
        return {"", "Text", counted(text.unreadable(), "glyph") + " that the font does not name"};
    const std::size_t length = text.all().end - 1;
    const bool cut = length > mostLetters || last - first > mostSteps;
    return {"", '"' + text.utf8({0, std::min(length, mostLetters)}, ' ') + (cut ? "\"..." : "\"")};
}

} // namespace

Outline::Outline(PagePtr page) : page_(std::move(page)), lines_(textLinesOf(*page_)), nodeOfStep_(page_->steps.size()) {
    const auto steps = static_cast<StepIndex>(page_->steps.size());
    reserveLarge(nodes_, steps + steps / 4 + 1);
    add({.lastStep = steps - 1});
    addRange(root, 0, steps);
    foldLongLists();
    linkChildren();
}

Outline::Node Outline::add(Item item) {
    if (!nodes_.empty())
        item.position = nodes_[item.parent].childCount++;
    nodes_.push_back(item);
    return static_cast<Node>(nodes_.size() - 1);
}

void Outline::addRange(Node parent, StepIndex first, StepIndex end) {
    for (StepIndex step = first; step < end;) {
        std::optional<Item> group = groupAt(nodes_[parent], step, end);
        if (!group) {
            step = addCommand(parent, step);
            continue;
        }
        group->parent = parent;
        group->firstStep = step;
        group->lastStep = page_->lastStepUnder(group->lastStep);
        const Node node = add(*group);
        if (group->theme == Theme::Raster && page_->blocks[group->subject].format->slots.size() > 1)
            addStrips(node, step, group->lastStep + 1);
        else
            addRange(node, step, group->lastStep + 1);
        step = group->lastStep + 1;
    }
}

void Outline::addStrips(Node parent, StepIndex first, StepIndex end) {
    const std::vector<Step>& steps = page_->steps;
    for (StepIndex step = first; step < end;) {
        if (!steps[step].leavesRowOpen()) {
            step = addCommand(parent, step);
            continue;
        }
        StepIndex last = step;
        while (!steps[last].has(role::endsRow) && last + 1 < end && steps[last + 1].has(role::transfer | role::packing))
            ++last;
        last = page_->lastStepUnder(last);
        addRange(add({Kind::Strip, Theme::Raster, parent, step, last}), step, last + 1);
        step = last + 1;
    }
}

StepIndex Outline::addCommand(Node parent, StepIndex step) {
    const StepIndex last = page_->lastStepUnder(step);
    const Node node = add({Kind::Command, Theme::Plain, parent, step, last});
    nodeOfStep_[step] = node;
    if (page_->steps[step].has(role::transfer))
        if (const auto rows = page_->rowsOf(step); !rows.empty() && page_->cameInBlock(rows.front()))
            for (const RowRecord& row : rows)
                add({Kind::Row, Theme::Raster, node, step, step, page_->indexOf(row)});
    addRange(node, step + 1, last + 1);
    return last + 1;
}

std::optional<Outline::Item> Outline::groupAt(const Item& parent, StepIndex step, StepIndex end) const {
    const std::vector<Step>& steps = page_->steps;
    const PrintLanguage& language = steps[step].language();
    const auto itemOf = [](const std::optional<StepGroup>& group) -> std::optional<Item> {
        if (!group)
            return std::nullopt;
        return Item{.kind = Kind::Group, .theme = Theme::OfLanguage, .lastStep = group->last, .subject = group->kind};
    };
    if (parent.theme == Theme::Raster)
        return std::nullopt;
    if (parent.theme == Theme::OfLanguage)
        return language.owns(steps[parent.firstStep])
                   ? itemOf(language.groupWithin(*page_, {parent.firstStep, parent.lastStep, parent.subject}, step))
                   : std::nullopt;
    const auto block = std::ranges::lower_bound(page_->blocks, step, {}, &RasterBlock::firstStep);
    if (block != page_->blocks.end() && block->firstStep == step) {
        // What ends a raster implicitly is no part of it.
        const bool endsItself = steps[block->lastStep].has(role::partOfRaster);
        return Item{.kind = Kind::Group,
                    .theme = Theme::Raster,
                    .lastStep = std::clamp(block->lastStep - (endsItself ? 0 : 1), step, end - 1),
                    .subject = static_cast<std::uint32_t>(block - page_->blocks.begin())};
    }
    const auto line = std::ranges::upper_bound(lines_, step, {}, &TextLine::last);
    if (parent.kind != Kind::Line && line != lines_.end() && line->first <= step && line->last < end)
        return Item{.kind = Kind::Line, .lastStep = line->last};
    return itemOf(language.groupAt(*page_, step, end));
}

// Nobody can scroll through such a list, and a tree view takes seconds to lay it out.
void Outline::foldLongLists() {
    constexpr std::uint32_t longestList = 20'000;
    constexpr std::uint32_t stretchLength = 2'000;
    std::map<Node, Node> openStretches; // By the node whose children they take.
    for (Node node = 1, end = static_cast<Node>(nodes_.size()); node < end; ++node) {
        const Item item = nodes_[node];
        if (item.position == 0 && item.kind != Kind::Row && nodes_[item.parent].childCount > longestList) {
            nodes_[item.parent].childCount = 0;
            openStretches[item.parent] = root;
        }
        const auto open = openStretches.find(item.parent);
        if (open == openStretches.end())
            continue;
        if (item.position % stretchLength == 0)
            open->second = add({Kind::Group, Theme::Stretch, item.parent, item.firstStep});
        nodes_[open->second].lastStep = item.lastStep;
        nodes_[node].parent = open->second;
        nodes_[node].position = nodes_[open->second].childCount++;
    }
}

void Outline::linkChildren() {
    std::uint32_t next = 0;
    for (Item& item : nodes_) {
        item.firstChild = next;
        next += item.childCount;
    }
    children_.resize(next);
    for (Node node = 1; node < nodes_.size(); ++node)
        children_[nodes_[nodes_[node].parent].firstChild + nodes_[node].position] = node;
}

Description Outline::groupWords(const Item& item) const {
    switch (item.theme) {
    case Theme::OfLanguage:
        return page_->steps[item.firstStep].language().describeGroup(*page_,
                                                                     {item.firstStep, item.lastStep, item.subject});
    case Theme::Stretch: return {"", fmt::format("Commands {} to {}", item.firstStep + 1, item.lastStep + 1)};
    default: return {"", "Raster", rasterSummary(*page_, page_->blocks[item.subject])};
    }
}

Outline::Entry Outline::entry(Node node) const {
    const Item& item = nodes_[node];
    if (item.kind == Kind::Root)
        return {
            {"", fmt::format("Page {}", page_->number), pageCaption(*page_)}, page_->begin, page_->end - page_->begin};
    if (item.kind == Kind::Row) {
        const RowRecord& row = page_->rows[item.subject];
        return {{"", rowTitle(*page_, row),
                 methodHas(row.method, Method::mixed) ? "method " + methodName(row.rowMethod) : "",
                 std::string(factsOf(*page_, row).status)},
                row.offset,
                row.encoded,
                compressionRatio(row.encoded, row.decoded),
                row.method};
    }
    Entry entry{.offset = page_->steps[item.firstStep].offset};
    for (StepIndex step = item.firstStep; step <= item.lastStep; ++step)
        entry.size += page_->steps[step].depth == page_->steps[item.firstStep].depth ? page_->steps[step].length : 0;
    const std::span<const RowRecord> rows = rowsBetween(*page_, item.firstStep, item.lastStep);
    if (!rows.empty()) {
        const RowTotal total = totalOf(rows);
        entry.ratio = compressionRatio(total.encoded, total.decoded);
        entry.method = rows.front().method;
    }
    if (item.kind == Kind::Strip) {
        const bool oneRow = rows.empty() || page_->blocks[rows.front().block].format->slots.size() ==
                                                page_->blocks[rows.front().block].format->channels.size();
        entry.words = {"", fmt::format("{} {}", oneRow ? "Row" : "Strip", rows.empty() ? 0 : rows.front().strip),
                       counted(totalOf(rows).rows, "plane")};
    } else if (item.kind == Kind::Line) {
        entry.words = lineWords(*page_, item.firstStep, item.lastStep);
    } else {
        entry.words = item.kind == Kind::Group ? groupWords(item) : describeStep(*page_, item.firstStep);
    }
    return entry;
}

Moment Outline::momentOf(Node node) const {
    const Item& item = nodes_[node];
    if (item.kind == Kind::Row)
        return momentOfRow(*page_, item.subject);
    return {item.kind == Kind::Command ? item.firstStep : item.lastStep};
}

Outline::Node Outline::nodeAt(Moment moment) const {
    if (nodeOfStep_.empty())
        return root;
    const Node node = nodeOfStep_[std::min<std::size_t>(moment.step, nodeOfStep_.size() - 1)];
    const std::span<const Node> rows = children(node);
    if (moment.rowEnd == none || rows.empty() || kind(rows.front()) != Kind::Row)
        return node;
    return rows[std::min<std::size_t>(moment.rowEnd - 1 - nodes_[rows.front()].subject, rows.size() - 1)];
}

} // namespace pcl
