#include "engine/analyse/outline.h"

#include "engine/analyse/rows.h"
#include "engine/analyse/stepping.h"
#include "engine/base/text.h"
#include "engine/codec/row_decoder.h"

#include <fmt/core.h>

namespace pcl {
namespace {

bool isAnyOf(Op op, std::initializer_list<Op> ops) {
    return std::ranges::find(ops, op) != ops.end();
}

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

} // namespace

Outline::Outline(PagePtr page) : page_(std::move(page)), nodeOfStep_(page_->steps.size()) {
    const auto steps = static_cast<StepIndex>(page_->steps.size());
    nodes_.reserve(steps + steps / 4 + 1);
    add({.lastStep = steps - 1});
    addRange(root, 0, steps, true);
    foldLongLists();
    linkChildren();
}

Outline::Node Outline::add(Item item) {
    if (!nodes_.empty())
        item.position = nodes_[item.parent].childCount++;
    nodes_.push_back(item);
    return static_cast<Node>(nodes_.size() - 1);
}

void Outline::addRange(Node parent, StepIndex first, StepIndex end, bool folds) {
    for (StepIndex step = first; step < end;) {
        std::optional<Item> group = folds ? groupAt(step, end) : std::nullopt;
        if (!group) {
            step = addCommand(parent, step);
            continue;
        }
        group->kind = Kind::Group;
        group->parent = parent;
        group->firstStep = step;
        group->lastStep = page_->lastStepUnder(group->lastStep);
        const Node node = add(*group);
        if (group->theme == Theme::Raster && page_->blocks[group->subject].format->slots.size() > 1)
            addStrips(node, step, group->lastStep + 1);
        else
            addRange(node, step, group->lastStep + 1, false);
        step = group->lastStep + 1;
    }
}

void Outline::addStrips(Node parent, StepIndex first, StepIndex end) {
    const auto opOf = [this](StepIndex step) { return page_->steps[step].command.op; };
    for (StepIndex step = first; step < end;) {
        if (opOf(step) != Op::TransferPlane) {
            step = addCommand(parent, step);
            continue;
        }
        StepIndex last = step;
        while (opOf(last) != Op::TransferRow && last + 1 < end &&
               isAnyOf(opOf(last + 1), {Op::TransferPlane, Op::TransferRow, Op::CompressionMethod, Op::SeedRowSource}))
            ++last;
        last = page_->lastStepUnder(last);
        addRange(add({Kind::Strip, Theme::Raster, parent, step, last}), step, last + 1, false);
        step = last + 1;
    }
}

StepIndex Outline::addCommand(Node parent, StepIndex step) {
    const StepIndex last = page_->lastStepUnder(step);
    const Node node = add({Kind::Command, Theme::Plain, parent, step, last});
    nodeOfStep_[step] = node;
    if (isTransfer(page_->steps[step].command.op))
        if (const auto rows = page_->rowsOf(step); !rows.empty() && isBlockMethod(rows.front().method))
            for (const RowRecord& row : rows)
                add({Kind::Row, Theme::Raster, node, step, step, page_->indexOf(row)});
    addRange(node, step + 1, last + 1, true);
    return last + 1;
}

std::optional<Outline::Item> Outline::groupAt(StepIndex step, StepIndex end) const {
    const std::vector<Step>& steps = page_->steps;
    const Op op = steps[step].command.op;
    const auto lastWhile = [&](auto belongs) {
        StepIndex last = step;
        while (last + 1 < end && steps[last + 1].depth == steps[step].depth && belongs(steps[last + 1]))
            ++last;
        return last;
    };
    const auto lastOf = [&](std::initializer_list<Op> ops) {
        return lastWhile([ops](const Step& next) { return isAnyOf(next.command.op, ops); });
    };
    const auto through = [&](StepIndex last, Op closing) {
        return last + 1 < end && steps[last + 1].command.op == closing && steps[last + 1].depth == steps[step].depth
                   ? last + 1
                   : last;
    };

    const auto block = std::ranges::lower_bound(page_->blocks, step, {}, &RasterBlock::firstStep);
    if (block != page_->blocks.end() && block->firstStep == step) {
        // What ends a raster implicitly is no part of it.
        const bool endsItself = steps[block->lastStep].command.info().has(policy::inRaster | policy::locked);
        return Item{.theme = Theme::Raster,
                    .lastStep = std::clamp(block->lastStep - (endsItself ? 0 : 1), step, end - 1),
                    .subject = static_cast<std::uint32_t>(block - page_->blocks.begin())};
    }
    Item group{.lastStep = step};
    if (op == Op::Pjl || (op == Op::ExitLanguage && through(step, Op::Pjl) > step))
        group = {.theme = Theme::Pjl, .lastStep = lastOf({Op::Pjl, Op::Padding, Op::ExitLanguage})};
    else if (op == Op::MacroControl && steps[step].command.whole() == 0)
        group = {.theme = Theme::MacroDefinition,
                 .lastStep =
                     through(lastWhile([](const Step& next) { return next.outcome == Step::Outcome::Stored; }), op)};
    else if (op == Op::EnterHpgl || op == Op::Hpgl)
        group = {.theme = Theme::Hpgl, .lastStep = through(lastOf({Op::Hpgl, Op::Padding}), Op::EnterPcl)};
    else if (op == Op::FontHeader || op == Op::CharacterCode)
        group = {.theme = Theme::Font, .lastStep = lastOf({Op::CharacterCode, Op::CharacterData})};
    return group.lastStep >= step + (group.theme == Theme::Font ? 2 : 1) ? std::optional(group) : std::nullopt;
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
    const auto steps = std::span(page_->steps).subspan(item.firstStep, item.lastStep - item.firstStep + 1);
    const auto countOf = [&](Op op, std::string_view noun) {
        return counted(std::ranges::count(steps, op, [](const Step& step) { return step.command.op; }), noun);
    };
    switch (item.theme) {
    case Theme::Pjl:
        return {"", item.firstStep > page_->ejectStep ? "PJL trailer" : "PJL header", countOf(Op::Pjl, "line")};
    case Theme::MacroDefinition: return {"", "Macro definition", counted(steps.size(), "command")};
    case Theme::Hpgl: return {"", "HP-GL/2", countOf(Op::Hpgl, "instruction")};
    case Theme::Font: return {"", "Font download", countOf(Op::CharacterData, "character")};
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
        return {{"", rowTitle(*page_, row), row.method == method::adaptive ? "method " + methodName(row.rowMethod) : "",
                 std::string(factsOf(*page_, row).status)},
                row.offset,
                row.encoded,
                compressionRatio(row.encoded, row.decoded),
                row.method};
    }
    Entry entry{.offset = page_->steps[item.firstStep].command.offset};
    for (StepIndex step = item.firstStep; step <= item.lastStep; ++step)
        entry.size +=
            page_->steps[step].depth == page_->steps[item.firstStep].depth ? page_->steps[step].command.length : 0;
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
