#include "engine/analyse/navigation/filter.h"

#include "engine/analyse/navigation/filter_fields.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/base/text.h"
#include "engine/page/words.h"

#include <fmt/core.h>

#include <charconv>

namespace pcl {
namespace {

using Test = Filter::Test;

constexpr std::string_view nameCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";

const FilterField* fieldNamed(std::string_view name) {
    const auto field = std::ranges::find(filterFields(), upperCase(name),
                                         [](const FilterField& any) { return upperCase(any.help.name); });
    return field == filterFields().end() ? nullptr : &*field;
}

bool isExpression(std::string_view text) {
    const std::string_view rest = text.substr(std::min(text.find_first_not_of("!( "), text.size()));
    const std::string_view first = rest.substr(0, rest.find_first_not_of(nameCharacters));
    const std::string_view after = trimmed(rest.substr(first.size()));
    const auto has = [text](std::string_view part) { return text.find(part) != std::string_view::npos; };
    if (fieldNamed(first) != nullptr && after.find_first_of("<>=~)") == 0)
        return true;
    return (fieldNamed(first) != nullptr && after.empty()) || first == "not" ||
           std::ranges::any_of(std::array{"==", "!=", "&&", "||", " < ", " > ", "<=", ">=", " contains "}, has) ||
           (fieldNamed(first) != nullptr && (has(" and ") || has(" or ")));
}

class FilterParser {
public:
    explicit FilterParser(std::string_view text) : text_(text) {}

    Test parse() {
        constexpr std::size_t longest = 2000;
        if (text_.size() > longest)
            throw Failure(fmt::format("a filter may have {} characters at most", longest));
        Test test = alternatives();
        if (!rest().empty())
            fail("&& or ||");
        return test;
    }

private:
    std::string_view rest() {
        at_ = std::min(text_.find_first_not_of(" \t", at_), text_.size());
        return text_.substr(at_);
    }

    bool take(std::string_view token) {
        const bool isWord = nameCharacters.find(token[0]) != std::string_view::npos;
        const bool found =
            isWord ? rest().substr(0, rest().find_first_not_of(nameCharacters)) == token : rest().starts_with(token);
        at_ += found ? token.size() : 0;
        return found;
    }

    [[noreturn]] void fail(std::string_view expected) {
        throw Failure(
            fmt::format("the filter needs {} {}", expected,
                        rest().empty() ? "at its end" : fmt::format("at \"{}\"", displayable(rest().substr(0, 24)))));
    }

    Test alternatives() {
        Test test = conditions();
        while (take("||") || take("or"))
            test = [a = std::move(test), b = conditions()](const Filter::Subject& it) { return a(it) || b(it); };
        return test;
    }

    Test conditions() {
        Test test = condition();
        while (take("&&") || take("and"))
            test = [a = std::move(test), b = condition()](const Filter::Subject& it) { return a(it) && b(it); };
        return test;
    }

    Test condition() {
        if (take("!") || take("not"))
            return std::not_fn(condition());
        if (take("(")) {
            Test test = alternatives();
            if (!take(")"))
                fail("a closing bracket");
            return test;
        }
        const FilterField* field = fieldNamed(rest().substr(0, rest().find_first_not_of(nameCharacters)));
        if (field == nullptr) {
            std::vector<std::string> names;
            for (const FilterField& known : filterFields())
                names.emplace_back(known.help.name);
            fail("a field (" + joined(names) + ")");
        }
        at_ += field->help.name.size();
        for (const std::string_view relation : {"==", "!=", "<=", ">=", "<", ">", "=", "~", "contains"})
            if (take(relation))
                return field->numeric ? compareNumber(*field, relation) : compareWords(*field, relation);
        return [field](const Filter::Subject& it) {
            const FilterValue value = field->read(it);
            return value.number.value_or(0) != 0 || !value.words.empty();
        };
    }

    Test compareNumber(const FilterField& field, std::string_view relation) {
        if (relation == "~" || relation == "contains")
            throw Failure(fmt::format("{} is a number, so it contains nothing", field.help.name));
        const bool hex = take("0x");
        const std::string_view digits = rest();
        double wanted = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), wanted,
                                                  hex ? std::chars_format::hex : std::chars_format::fixed);
        if (error == std::errc{})
            at_ += end - digits.data();
        else if (wanted = take("true") ? 1 : 0; wanted == 0 && !take("false"))
            fail("a number");
        const bool below = relation[0] == '<' || relation[0] == '!';
        const bool above = relation[0] == '>' || relation[0] == '!';
        const bool equal = relation.back() == '=' && relation[0] != '!';
        return [=, &field](const Filter::Subject& it) {
            const std::optional<double> value = field.read(it).number;
            return value && (*value < wanted ? below : *value > wanted ? above : equal);
        };
    }

    std::string operand() {
        const std::string_view text = rest();
        const bool quoted = text.starts_with('"') || text.starts_with('\'');
        const std::size_t end =
            quoted ? text.find(text[0], 1)
                   : std::min({text.find_first_of(" )"), text.find("&&"), text.find("||"), text.size()});
        if (end == 0 || end == std::string_view::npos)
            fail(quoted ? "a closing quote" : "a word");
        at_ += end + (quoted ? 1 : 0);
        return upperCase(quoted ? text.substr(1, end - 1) : text.substr(0, end));
    }

    Test compareWords(const FilterField& field, std::string_view relation) {
        if (relation[0] == '<' || relation[0] == '>')
            throw Failure(fmt::format("{} is text: compare it with ==, != or contains", field.help.name));
        return [&field, whole = relation.back() == '=',
                negated = relation == "!=", wanted = operand()](const Filter::Subject& it) {
            const std::vector<std::string> words = field.read(it).words;
            return !words.empty() && negated != std::ranges::any_of(words, [&](const std::string& word) {
                                         return whole ? upperCase(word) == wanted
                                                      : upperCase(word).find(wanted) != std::string::npos;
                                     });
        };
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

Test containsWords(std::string_view text) {
    return [wanted = upperCase(text)](const Filter::Subject& it) {
        const Description words = describeStep(it.page, it.step);
        return upperCase(joined({words.sequence, words.name, words.meaning, words.remark}, " ")).find(wanted) !=
               std::string::npos;
    };
}

} // namespace

Filter::Filter(std::string_view text) {
    text = trimmed(text);
    if (!text.empty())
        root_ = isExpression(text) ? FilterParser(text).parse() : containsWords(text);
}

bool Filter::matches(const Page& page, StepIndex step) const {
    if (!root_)
        return true;
    const std::span<const RowRecord> rows = page.rowsOf(step);
    if (std::ranges::none_of(rows, isListed))
        return root_({page, step, nullptr});
    return std::ranges::any_of(rows, [&](const RowRecord& row) { return isListed(row) && matches(page, row); });
}

bool Filter::matches(const Page& page, const RowRecord& row) const {
    return !root_ || root_({page, row.step, &row});
}

std::vector<Filter::FieldHelp> Filter::fields() {
    std::vector<FieldHelp> help;
    for (const FilterField& field : filterFields())
        help.push_back(field.help);
    return help;
}

} // namespace pcl
