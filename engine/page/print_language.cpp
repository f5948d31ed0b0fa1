#include "engine/page/print_language.h"

#include "engine/base/hash.h"

#include <atomic>

namespace pcl {
namespace {

/// A step has four bits for its language, so each language takes a place here when it is made.
std::array<const PrintLanguage*, 16> languagesById{};
std::atomic<std::uint8_t> languageCount = 0;

} // namespace

const PrintLanguage& Step::language() const {
    return *languagesById[languageId];
}

PrintLanguage::PrintLanguage() : id_(languageCount++) {
    languagesById.at(id_) = this;
}

std::string PrintLanguage::markName(const Step& /*step*/, const Mark& mark) const {
    return std::holds_alternative<TextShape>(mark.shape)   ? "text"
           : std::holds_alternative<RuleShape>(mark.shape) ? "rule"
                                                           : "path";
}

std::size_t PrintLanguage::identity(const Step& step, Bytes job) const {
    return mixedHash(step.opcode, hashOf(step.bytes(job)));
}

Edit PrintLanguage::switchOff(const Step& step, Bytes job) const {
    return {step.offset, step.length, {}, "Switch off " + sequence(step, job)};
}

Edit PrintLanguage::changeValue(const Step& step, Bytes job, std::string_view /*value*/) const {
    throw Failure(sequence(step, job) + " has no value that can be changed");
}

std::vector<const PrintLanguage*> languagesOn(const Page& page) {
    std::vector<const PrintLanguage*> languages;
    for (std::size_t id = 0; id < languagesById.size(); ++id)
        if ((page.languageIds >> id & 1U) != 0)
            languages.push_back(languagesById[id]);
    std::ranges::sort(languages, {}, &PrintLanguage::name);
    return languages;
}

} // namespace pcl
