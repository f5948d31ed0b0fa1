#include "engine/job/languages.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/language.h"
#include "engine/languages/pclm/language.h"
#include "engine/languages/pclxl/language.h"

namespace pcl {

std::span<const PrintLanguage* const> printLanguages() {
    static const std::array all{
        &pcl5::language(),
        &xl::language(),
        &pclm::language(),
    };
    return all;
}

const PrintLanguage* languageFor(Language format, Bytes start) {
    const auto all = printLanguages();
    const auto found = std::ranges::find_if(all, [&](const PrintLanguage* any) { return any->reads(format, start); });
    return found == all.end() ? nullptr : *found;
}

const PrintLanguage* mainLanguage(const Source& source) {
    const PrintLanguage* language = nullptr;
    const std::optional<Language> imposed = source.imposedLanguage();
    findStretch(source.bytes, [&](Language format, Bytes start) {
        language = languageFor(imposed.value_or(format), start);
        return language != nullptr;
    });
    return language != nullptr ? language : languageFor(source.language, {});
}

std::string_view languageName(const Source& source) {
    const PrintLanguage* language = languageFor(source.language, {}) != nullptr ? nullptr : mainLanguage(source);
    return language != nullptr ? language->name() : languageName(source.language);
}

const std::vector<Device>& devices() {
    static const std::vector<Device> all = [] {
        std::vector<Device> list;
        for (const PrintLanguage* language : printLanguages())
            std::ranges::copy(language->devices(), std::back_inserter(list));
        return list;
    }();
    return all;
}

const Device& deviceNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Device& device : devices()) {
        if (device.name == name)
            return device;
        names.emplace_back(device.name);
    }
    throw Failure("there is no device named " + displayable(name) + "; choose from " + joined(names));
}

} // namespace pcl
