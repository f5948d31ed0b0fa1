#include "engine/export/json.h"

#include "engine/base/text.h"

namespace pcl {

std::string JsonObject::quoted(std::string_view text) {
    std::string result = "\"";
    for (const char character : displayable(text))
        result.append(character == '"' || character == '\\' ? 1 : 0, '\\').push_back(character);
    return result + '"';
}

JsonObject& JsonObject::addRaw(std::string_view key, std::string_view value) {
    members_.append(members_.empty() ? "\"" : ",\"").append(key).append("\":").append(value);
    return *this;
}

Fields flattened(const Fields& fields) {
    Fields flat;
    for (const Field& field : fields) {
        flat.push_back({field.name, field.value, field.offset, field.length});
        for (Field& child : flattened(field.children)) {
            child.name = field.name + ": " + child.name;
            flat.push_back(std::move(child));
        }
    }
    return flat;
}

JsonObject fieldJson(const Field& field) {
    return JsonObject()
        .add("name", field.name)
        .add("value", field.value)
        .add("offset", field.offset)
        .add("length", field.length);
}

JsonObject problemJson(const Problem& problem) {
    const ProblemKind& kind = kindOf(problem.id);
    JsonObject json;
    json.add("id", kind.id)
        .add("severity", severityName(kind.severity))
        .add("offset", problem.offset)
        .add("length", problem.length)
        .add("page", problem.page)
        .add("count", problem.count)
        .add("title", kind.title)
        .add("message", problem.message)
        .add("printer", kind.consequence)
        .add("fix", kind.fix);
    if (problem.cause)
        json.add("cause", *problem.cause);
    if (const std::optional<ErrorPage>& page = problem.errorPage)
        json.add(page->key, JsonObject()
                                .add("error", page->error)
                                .add("operator", page->command)
                                .add("position", page->position)
                                .add("stops", page->stops));
    return json;
}

} // namespace pcl
