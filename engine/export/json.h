#pragma once

#include "engine/base/field.h"
#include "engine/base/problem.h"

#include <fmt/core.h>

#include <functional>

namespace pcl {

/// A JSON object that is written as it is built: a dump has millions, and a document tree for each would be slow.
class JsonObject {
public:
    /// Text that is not valid UTF-8, or has controls, is written as `displayable` shows it.
    JsonObject& add(std::string_view key, std::string_view text) { return addRaw(key, quoted(text)); }
    template <typename Number>
        requires std::is_arithmetic_v<Number>
    JsonObject& add(std::string_view key, Number number) {
        return addRaw(key, fmt::format("{}", number));
    }
    JsonObject& add(std::string_view key, const JsonObject& object) { return addRaw(key, object.text()); }
    JsonObject& addNull(std::string_view key) { return addRaw(key, "null"); }

    /// A list of what `convert` makes of each item: an object, a number or text.
    template <typename Items, typename Convert = std::identity>
    JsonObject& addList(std::string_view key, const Items& items, Convert convert = {}) {
        std::string list;
        for (const auto& item : items)
            list.append(list.empty() ? "" : ",").append(valueText(convert(item)));
        return addRaw(key, "[" + list + "]");
    }

    std::string text() const { return "{" + members_ + "}"; }
    std::string line() const { return text() + "\n"; }

private:
    static std::string quoted(std::string_view text);
    static std::string valueText(std::string_view text) { return quoted(text); }
    static std::string valueText(const JsonObject& object) { return object.text(); }
    static std::string valueText(std::int64_t number) { return std::to_string(number); }
    JsonObject& addRaw(std::string_view key, std::string_view value);

    std::string members_;
};

/// The fields and all under them in one list, each named after its parents too: "Black: Levels".
Fields flattened(const Fields& fields);

JsonObject fieldJson(const Field& field);
JsonObject problemJson(const Problem& problem);

} // namespace pcl
