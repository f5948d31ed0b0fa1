#include "engine/analyse/navigation/filter_fields.h"

#include "engine/analyse/statistics/rows.h"
#include "engine/page/words.h"

namespace pcl {
namespace {

using Subject = const Filter::Subject&;

const Step& stepOf(Subject subject) {
    return subject.page.steps[subject.step];
}

template <typename Number>
FilterValue number(Number value) {
    return {static_cast<double>(value)};
}

FilterValue word(std::string text) {
    return {std::nullopt, {std::move(text)}};
}

template <auto member>
FilterValue ofRow(Subject subject) {
    return subject.row == nullptr ? FilterValue{} : number(factsOf(subject.page, *subject.row).*member);
}

FilterValue problemsOf(Subject subject) {
    FilterValue value;
    for (const Problem& problem : subject.page.problems) {
        if (problem.offset < stepOf(subject).offset || problem.offset >= stepOf(subject).end())
            continue;
        value.words.emplace_back(kindOf(problem.id).id);
        value.words.emplace_back(severityName(problem.severity()));
    }
    return value;
}

FilterValue drawsOf(Subject subject) {
    return number(subject.row != nullptr
                      ? subject.row->stored > 0
                      : std::ranges::binary_search(subject.page.marks, subject.step, {}, &Mark::step));
}

constexpr auto allFields = std::to_array<FilterField>({
    {{"offset", "Where the command starts"}, true, [](Subject it) { return number(stepOf(it).offset); }},
    {{"length", "Its bytes, with its data"}, true, [](Subject it) { return number(stepOf(it).length); }},
    {{"page", "The page, from 1"}, true, [](Subject it) { return number(it.page.number); }},
    {{"sequence", "Such as \"Esc*b9M\""},
     false,
     [](Subject it) { return word(sequenceText(stepOf(it), it.page.job())); }},
    {{"name", "Such as \"Compression Method\""},
     false,
     [](Subject it) { return word(describeStep(it.page, it.step).name); }},
    {{"meaning", "The value in words, or the text"},
     false,
     [](Subject it) { return word(describeStep(it.page, it.step).meaning); }},
    {{"value", "The number in the sequence"},
     true,
     [](Subject it) { return !stepOf(it).has(role::numeric) ? FilterValue{} : number(stepOf(it).value); }},
    {{"depth", "How deep in macros it runs"}, true, [](Subject it) { return number(it.page.steps[it.step].depth); }},
    {{"known", "It is in the command table"}, true, [](Subject it) { return number(!stepOf(it).has(role::unknown)); }},
    {{"ignored", "A printer ignores it"},
     true,
     [](Subject it) { return number(it.page.steps[it.step].outcome == Step::Outcome::Ignored); }},
    {{"obsolete", "HP lists it as obsolete"}, true, [](Subject it) { return number(stepOf(it).has(role::obsolete)); }},
    {{"transfer", "It carries raster data"}, true, [](Subject it) { return number(stepOf(it).has(role::transfer)); }},
    {{"draws", "It makes a mark, or its row has data"}, true, drawsOf},
    {{"problem", "It has one; or that one's id or severity"}, false, problemsOf},
    {{"method", "A row's compression method"}, true, ofRow<&RowFacts::method>},
    {{"encoded", "A row's bytes as sent"}, true, ofRow<&RowFacts::encoded>},
    {{"decoded", "A row's bytes when decoded"}, true, ofRow<&RowFacts::decoded>},
    {{"ratio", "Decoded to encoded bytes"},
     true,
     [](Subject it) {
         return it.row == nullptr ? FilterValue{} : FilterValue{compressionRatio(it.row->encoded, it.row->decoded)};
     }},
    {{"y", "A row's place from the sheet's edge"}, true, ofRow<&RowFacts::y>},
    {{"row", "A row's place in its raster"}, true, ofRow<&RowFacts::row>},
    {{"plane", "A row's plane, from 0"}, true, ofRow<&RowFacts::plane>},
    {{"component", "Such as \"Cyan\""},
     false,
     [](Subject it) {
         return it.row == nullptr ? FilterValue{} : word(std::string(factsOf(it.page, *it.row).component));
     }},
});

} // namespace

std::span<const FilterField> filterFields() {
    return allFields;
}

} // namespace pcl
